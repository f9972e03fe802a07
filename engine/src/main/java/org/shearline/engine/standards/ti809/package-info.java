/** The acceptance criteria of TI 809-04 for wood components. */
package org.shearline.engine.standards.ti809;
