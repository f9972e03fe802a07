package org.shearline.api.model;

/** The risk category of the building. */
public enum RiskCategory implements Labeled {
    I("I"),
    II("II"),
    III("III"),
    IV("IV");

    private final String label;

    RiskCategory(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
