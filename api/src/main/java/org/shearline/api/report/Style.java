package org.shearline.api.report;

/** Whom a report is written for. Later releases may add constants. */
public enum Style {
    /** A plan checker: the calculation report, which can be sealed. */
    CALCULATION,
    /** A student: a worked example, marked as for instruction. It takes no seal, signature or attachment. */
    WORKED_EXAMPLE
}
