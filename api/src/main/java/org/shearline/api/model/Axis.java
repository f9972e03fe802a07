package org.shearline.api.model;

/** A direction in plan. */
public enum Axis implements Labeled {
    X("x"),
    Y("y");

    private final String label;

    Axis(String label) {
        this.label = label;
    }

    /** The direction at right angles to this one. */
    public Axis other() {
        return this == X ? Y : X;
    }

    @Override
    public String label() {
        return label;
    }
}
