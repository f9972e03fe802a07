package org.shearline.api.model;

/** A species group of Canadian lumber. */
public enum SpeciesGroup implements Labeled {
    DOUGLAS_FIR_LARCH("D.Fir-L"),
    HEM_FIR("Hem-Fir"),
    SPRUCE_PINE_FIR("S-P-F"),
    NORTHERN("Northern");

    private final String label;

    SpeciesGroup(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
