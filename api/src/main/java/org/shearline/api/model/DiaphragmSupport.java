package org.shearline.api.model;

/** How a diaphragm spans. */
public enum DiaphragmSupport implements Labeled {
    SIMPLE("simple"),
    CANTILEVER("cantilever");

    private final String label;

    DiaphragmSupport(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
