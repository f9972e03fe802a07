package org.shearline.api.model;

/** A kind of dowel fastener. */
public enum DowelType implements Labeled {
    NAIL("nail"),
    BOLT("bolt");

    private final String label;

    DowelType(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
