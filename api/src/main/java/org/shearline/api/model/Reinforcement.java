package org.shearline.api.model;

/** What makes up for the nailing between a braced wall's plate and the floor framing. */
public enum Reinforcement implements Labeled {
    SHEATHING("sheathing"),
    STRAP("strap"),
    BLOCKING("blocking"),
    CONNECTOR("connector");

    private final String label;

    Reinforcement(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
