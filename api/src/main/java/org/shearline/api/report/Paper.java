package org.shearline.api.report;

/** A paper size. Later releases may add constants. */
public enum Paper {
    LETTER,
    A4
}
