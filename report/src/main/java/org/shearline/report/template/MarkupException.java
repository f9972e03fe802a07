package org.shearline.report.template;

/** A template wrote something outside the vocabulary. The message says what, as the object of "writes". */
final class MarkupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private String origin = "";

    MarkupException(String message) {
        super(message);
    }

    /** Names the file and line of the markup at fault, unless something nearer to it already has. */
    MarkupException from(String place) {
        origin = origin.isEmpty() ? place : origin;
        return this;
    }

    /** The template and its line, with a colon between them; empty if they are not known. */
    String origin() {
        return origin;
    }
}
