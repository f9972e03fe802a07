/** Wind on a building's main system, by the directional procedure of ASCE 7. */
package org.shearline.engine.asce7.wind;
