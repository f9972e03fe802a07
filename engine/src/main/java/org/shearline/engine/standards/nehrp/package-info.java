/** Chapter 12 of the 2000 NEHRP Recommended Provisions, as its commentary gives it. */
package org.shearline.engine.standards.nehrp;
