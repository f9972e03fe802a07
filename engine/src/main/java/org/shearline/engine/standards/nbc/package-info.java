/** Seismic loads under NBC 2015, by the simplified method of the CWC guide, and the walls that take them. */
package org.shearline.engine.standards.nbc;
