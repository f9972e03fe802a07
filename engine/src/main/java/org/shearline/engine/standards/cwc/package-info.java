/** The wall details that the CWC guide tabulates: sheathing in uplift, stud joints and plate joints. */
package org.shearline.engine.standards.cwc;
