package org.shearline.api.model;

/** The importance category of a building under the NBC. */
public enum Importance implements Labeled {
    LOW("low"),
    NORMAL("normal"),
    HIGH("high"),
    POST_DISASTER("post-disaster");

    private final String label;

    Importance(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
