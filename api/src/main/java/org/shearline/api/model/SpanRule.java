package org.shearline.api.model;

/** How a flexible diaphragm divides a span between its two lines of walls. */
public enum SpanRule implements Labeled {
    /** At midspan. */
    TRIBUTARY("tributary"),
    /** By the reactions of a simple beam, which balance moment too. */
    SIMPLE_BEAM("simple-beam");

    private final String label;

    SpanRule(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
