package org.shearline.api.model;

/** The method by which a wall with openings is designed. */
public enum WallType implements Labeled {
    SEGMENTED("segmented"),
    PERFORATED("perforated"),
    FORCE_TRANSFER("force-transfer");

    private final String label;

    WallType(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
