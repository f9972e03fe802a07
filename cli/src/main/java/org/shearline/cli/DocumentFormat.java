package org.shearline.cli;

import java.util.Locale;

/** The formats in which a report or a course is written. */
enum DocumentFormat {
    PDF,
    HTML;

    /** The renderer's id, which is also the files' ending. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
