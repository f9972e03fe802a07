package org.shearline.api.model;

/** The wind exposure category. */
public enum Exposure implements Labeled {
    B("B"),
    C("C"),
    D("D");

    private final String label;

    Exposure(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
