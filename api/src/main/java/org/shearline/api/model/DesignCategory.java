package org.shearline.api.model;

/** The seismic design category, from least to most severe. */
public enum DesignCategory implements Labeled {
    A("A"),
    B("B"),
    C("C"),
    D("D"),
    E("E"),
    F("F");

    private final String label;

    DesignCategory(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
