package org.shearline.api.model;

/** Where the distributed uplift of a perforated wall goes. */
public enum UpliftPath implements Labeled {
    /** Straps hand it to the wall below. */
    STRAPS("straps"),
    /** A continuous rim joist takes it. */
    RIM_JOIST("rim-joist");

    private final String label;

    UpliftPath(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
