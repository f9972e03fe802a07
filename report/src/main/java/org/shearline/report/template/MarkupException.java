package org.shearline.report.template;

/** A template wrote something outside the vocabulary. The message says what, as the object of "writes". */
final class MarkupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    MarkupException(String message) {
        super(message);
    }
}
