package org.shearline.api.model;

/** The class of the ground at a site. */
public enum SiteClass implements Labeled {
    A("A"),
    B("B"),
    C("C"),
    D("D"),
    E("E"),
    F("F"),
    /** Not established; the load standard's default applies. */
    UNKNOWN("unknown");

    private final String label;

    SiteClass(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
