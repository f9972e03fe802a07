package org.shearline.api.model;

/** A lateral load. The two are separate cases and are never added. */
public enum LoadKind implements Labeled {
    SEISMIC("seismic"),
    WIND("wind");

    private final String label;

    LoadKind(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
