/** Wind on a building's main system, by the directional procedure of ASCE 7. */
package org.shearline.engine.standards.asce7.wind;
