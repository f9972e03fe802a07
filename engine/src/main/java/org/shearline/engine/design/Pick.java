package org.shearline.engine.design;

/** A wall's assembly and hold-down, by their places in its own lists. */
record Pick(int assembly, int holdDown) {
    static final Pick LIGHTEST = new Pick(0, 0);

    boolean isWithin(Pick other) {
        return assembly <= other.assembly && holdDown <= other.holdDown;
    }
}
