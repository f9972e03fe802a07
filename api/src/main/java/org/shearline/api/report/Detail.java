package org.shearline.api.report;

/** How much of a calculation a report works in full. */
public enum Detail {
    /** Every element. */
    FULL,
    /** The governing element of each kind and assembly, and any that fails. The rest are tabulated. */
    GOVERNING,
    /** None; all are tabulated. */
    SUMMARY
}
