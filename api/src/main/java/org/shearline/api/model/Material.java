package org.shearline.api.model;

/** A sheathing material. */
public enum Material implements Labeled {
    OSB("OSB"),
    PLYWOOD("plywood"),
    PLYWOOD_SIDING("plywood siding"),
    PARTICLEBOARD("particleboard"),
    FIBERBOARD("fiberboard"),
    GYPSUM_WALLBOARD("gypsum wallboard"),
    GYPSUM_WALLBOARD_TWO_PLY("gypsum wallboard two-ply"),
    /** In 4 ft wide panels. */
    GYPSUM_SHEATHING("gypsum sheathing"),
    /** In 2 ft by 8 ft panels. */
    GYPSUM_SHEATHING_2X8("gypsum sheathing 2x8"),
    /** With 1/2 in of plaster. */
    GYPSUM_LATH("gypsum lath"),
    /** With 1/2 in of plaster, and the vertical joints staggered. */
    GYPSUM_LATH_STAGGERED("gypsum lath staggered"),
    CEMENT_PLASTER("portland cement plaster"),
    HORIZONTAL_LUMBER("horizontal lumber"),
    DIAGONAL_LUMBER("diagonal lumber"),
    DOUBLE_DIAGONAL_LUMBER("double diagonal lumber"),
    VERTICAL_LUMBER("vertical lumber");

    private final String label;

    Material(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
