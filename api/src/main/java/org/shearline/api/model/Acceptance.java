package org.shearline.api.model;

/** How a demand is judged. */
public enum Acceptance implements Labeled {
    /** Against m times the expected strength. */
    DEFORMATION_CONTROLLED("deformation-controlled"),
    /** Against the lower-bound strength. */
    FORCE_CONTROLLED("force-controlled"),
    /** Against a diaphragm's design strength, for a force that has been divided by R. */
    DESIGN_STRENGTH("design-strength");

    private final String label;

    Acceptance(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
