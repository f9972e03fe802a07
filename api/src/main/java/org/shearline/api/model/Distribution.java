package org.shearline.api.model;

/** How the segments of a wall share its shear. */
public enum Distribution implements Labeled {
    CAPACITY("capacity"),
    DEFLECTION("deflection");

    private final String label;

    Distribution(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
