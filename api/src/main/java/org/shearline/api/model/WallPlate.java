package org.shearline.api.model;

/** A plate of a wall. */
public enum WallPlate implements Labeled {
    BOTTOM("bottom"),
    TOP("top");

    private final String label;

    WallPlate(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
