package org.shearline.engine.io.schema;

/** A value cannot be used. The reason says why, and what would be right. */
final class BadValue extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    BadValue(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    String reason() {
        return reason;
    }
}
