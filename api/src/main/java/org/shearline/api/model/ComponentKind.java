package org.shearline.api.model;

/** What an evaluation is of. */
public enum ComponentKind implements Labeled {
    /** A shear wall. */
    WALL("wall"),
    /** A floor or roof diaphragm. */
    DIAPHRAGM("diaphragm"),
    /** A member in axial load or bending. */
    FRAME_MEMBER("frame member"),
    /** A connection. */
    CONNECTION("connection");

    private final String label;

    ComponentKind(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
