package org.shearline.api.model;

/** The form of the deflection equation. */
public enum DeflectionEquation implements Labeled {
    THREE_TERM("three-term"),
    FOUR_TERM("four-term");

    private final String label;

    DeflectionEquation(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
