package org.shearline.report.doc;

import java.util.List;
import org.shearline.api.math.MathNode;

/** Something in a line of text. */
public sealed interface Inline {
    /** Plain words. */
    record Words(String text) implements Inline {}

    /** A symbol, value or formula. */
    record Formula(MathNode node) implements Inline {}

    /** Content set apart from its surroundings. */
    record Styled(Style style, List<Inline> content) implements Inline {}

    /** The number of the sheet on which an id is found. */
    record SheetOf(String id) implements Inline {}

    /** Something that the layout supplies. */
    enum Field implements Inline {
        LINE_BREAK,
        /** This sheet's number, in a title block. */
        SHEET,
        /** The number of the last sheet. */
        SHEET_COUNT,
        /** The heading under which this sheet starts, in a title block. */
        SUBJECT
    }

    /** A way to set content apart. */
    enum Style {
        BOLD,
        ITALIC,
        SMALL,
        /** In a frame. */
        FLAG,
        /** White on black. */
        ALARM
    }
}
