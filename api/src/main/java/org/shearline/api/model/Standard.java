package org.shearline.api.model;

/** The standard that gives the resistance of the wood. */
public enum Standard implements Labeled {
    SDPWS_2015("SDPWS-2015"),
    SDPWS_2021("SDPWS-2021"),
    NEHRP_2000("NEHRP-2000"),
    /** Covers evaluations only. */
    TI_809_04("TI-809-04");

    private final String label;

    Standard(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
