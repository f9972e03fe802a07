package org.shearline.api.model;

/** The design method. */
public enum Method implements Labeled {
    /** Allowable stress design. */
    ASD("ASD"),
    /** Load and resistance factor design. */
    LRFD("LRFD");

    private final String label;

    Method(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
