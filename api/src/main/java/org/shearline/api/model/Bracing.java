package org.shearline.api.model;

/** What the panels of a braced wall line are sheathed with. */
public enum Bracing implements Labeled {
    /** Plywood or OSB. */
    STRUCTURAL_PANEL("structural panel"),
    /** Diagonal lumber. */
    DIAGONAL_BOARDS("diagonal boards"),
    /** Gypsum board on both faces. */
    GYPSUM_BOTH_FACES("gypsum both faces"),
    /** Gypsum board on one face. */
    GYPSUM_ONE_FACE("gypsum one face"),
    /** Fiberboard. */
    FIBERBOARD("fiberboard"),
    /** Particleboard. */
    PARTICLEBOARD("particleboard"),
    /** Portland cement plaster. */
    PLASTER("plaster");

    private final String label;

    Bracing(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
