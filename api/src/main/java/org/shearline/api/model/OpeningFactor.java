package org.shearline.api.model;

/** How the opening factor Co of a perforated wall is found. */
public enum OpeningFactor implements Labeled {
    EQUATION("equation"),
    TABLE("table");

    private final String label;

    OpeningFactor(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
