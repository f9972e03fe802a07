/** ASCE 7-16 and 7-22: load combinations, the site, drift, and the loads on a building. */
package org.shearline.engine.standards.asce7;
