package org.shearline.api.model;

/** Whether a component is counted on to resist the earthquake. */
public enum ComponentRole implements Labeled {
    /** It is counted on. */
    PRIMARY("primary"),
    /** It only has to follow the movement. */
    SECONDARY("secondary");

    private final String label;

    ComponentRole(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
