package org.shearline.api.calc;

/** How well a rule or design value is established. */
public enum Confidence {
    /** Read in the document itself, or found alike in two separate sources. */
    CONFIRMED,
    /** Found in one source that is not the document itself. */
    ONE_SOURCE,
    /** Inferred from other values or rules. The report lists it to be confirmed. */
    DERIVED,
    /** Found in no source that could be opened. The report lists it to be confirmed. */
    UNCONFIRMED;

    /** Whether the engineer must confirm it before relying on the report. */
    public boolean needsConfirming() {
        return this == DERIVED || this == UNCONFIRMED;
    }
}
