/** Quantities, their units, and the units in which each kind of value is shown. */
package org.shearline.api.units;
