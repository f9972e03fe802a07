/** ASCE 7-16 and 7-22: load combinations, the seismic design category and drift. */
package org.shearline.engine.asce7;
