package org.shearline.api.units;

/** The units in which results are shown. A model may be typed in any mix of units. */
public enum UnitSystem {
    US,
    SI
}
