package org.shearline.api.model;

/** The shape of a roof. */
public enum RoofShape implements Labeled {
    FLAT("flat"),
    GABLE("gable"),
    HIP("hip");

    private final String label;

    RoofShape(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
