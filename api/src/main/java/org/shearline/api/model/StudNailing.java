package org.shearline.api.model;

/** How a stud is nailed to its plate: with four toe-nails, or with two nails through the plate. */
public enum StudNailing implements Labeled {
    TOE_NAILED("toe-nailed"),
    END_NAILED("end-nailed");

    private final String label;

    StudNailing(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
