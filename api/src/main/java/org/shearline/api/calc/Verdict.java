package org.shearline.api.calc;

/** The outcome of a check, an element or a whole calculation. Later releases may add constants. */
public enum Verdict {
    /** Every check that was made passes. Other things may be listed as not checked. */
    PASS,
    /** A check fails or a limit is broken. */
    FAIL,
    /** An element of which no demand was checked. */
    NOT_CHECKED,
    /** An element that only finds values for others to use, such as loads, and that breaks no limit. */
    VALUES_ONLY
}
