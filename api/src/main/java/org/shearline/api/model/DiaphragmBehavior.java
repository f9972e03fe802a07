package org.shearline.api.model;

/** How a diaphragm shares force among the walls below it. */
public enum DiaphragmBehavior implements Labeled {
    /** To each line of walls by the area that it supports. */
    FLEXIBLE("flexible"),
    /** By stiffness, with torsion. */
    RIGID("rigid"),
    /** Each wall takes the larger of the two. */
    ENVELOPE("envelope"),
    /** Flexible if it deflects more than twice as much as its walls, and otherwise rigid. */
    AUTO("auto");

    private final String label;

    DiaphragmBehavior(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
