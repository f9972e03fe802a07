package org.shearline.api.model;

/** The level at which a wind or seismic force is given. */
public enum LoadLevel implements Labeled {
    /** 1.0 E or 1.0 W. */
    STRENGTH("strength"),
    /** 0.7 E or 0.6 W. */
    ASD("ASD");

    private final String label;

    LoadLevel(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
