package org.shearline.api.model;

/** The grade of a wood structural panel. */
public enum PanelGrade implements Labeled {
    SHEATHING("sheathing"),
    STRUCTURAL_I("structural-I");

    private final String label;

    PanelGrade(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
