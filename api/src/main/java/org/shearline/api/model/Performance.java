package org.shearline.api.model;

/** A performance level, from the least damage to the most. */
public enum Performance implements Labeled {
    /** Immediate occupancy. */
    IO("IO"),
    /** Safe egress. */
    SE("SE"),
    /** Life safety. */
    LS("LS"),
    /** Collapse prevention. */
    CP("CP");

    private final String label;

    Performance(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
