package org.shearline.report.doc;

import java.util.List;
import java.util.Optional;
import org.shearline.api.calc.Figure;
import org.shearline.api.math.MathNode;
import org.shearline.api.math.Notation;
import org.shearline.report.ink.Raster;
import org.shearline.report.issue.Issue;

/** Something that takes the width of the page. An id or a target is empty where there is none. */
public sealed interface Block {
    /** A heading from level 1 down. One with an id has a bookmark. */
    record Heading(int level, String id, String text) implements Block {}

    /** Running text, with a bullet or other marker hung at its left unless that is empty. */
    record Paragraph(Role role, Align align, String marker, boolean keepWithNext, List<Inline> content)
            implements Block {}

    /** A worked equation, whose members are joined by equals signs. */
    record Equation(
            List<Inline> title, List<Inline> source, String number, List<MathNode> members, boolean keepWithNext)
            implements Block {}

    /** Rows in columns. The rows of the head are repeated on each page. */
    record Grid(Rules rules, List<Column> columns, List<Row> head, List<Row> rows) implements Block {}

    /** A figure to scale. */
    record Drawing(Figure figure, Notation notation) implements Block {}

    /** Blocks with a bar down their left side. */
    record Aside(List<Block> content) implements Block {}

    /** The place for a seal, at the foot of the page, with the words that stand in it or beside the seal. */
    record Seal(Issue issue, List<Inline> content) implements Block {}

    /** A firm's logo, if it has one. */
    record Logo(Optional<Raster> image) implements Block {}

    /** Blank height, in points. */
    record Space(double height) implements Block {}

    /** The end of a page. */
    record PageBreak() implements Block {}

    /**
     * A column of a grid.
     *
     * @param width its least width in points, which is also its greatest unless it grows; 0 to fit its content
     * @param grows whether it takes up width that is left over
     */
    record Column(Align align, double width, boolean grows) {}

    /** A row of a grid, which may be a link to a target, and may be joined to the row above with no rule or break. */
    record Row(String id, String target, boolean joined, List<Cell> cells) {}

    /** A cell that spans one or more columns, indented by some levels. */
    record Cell(int span, int indent, List<Inline> content) {}

    /** What a paragraph is for. */
    enum Role {
        TITLE,
        SUBTITLE,
        LEAD,
        BODY,
        NOTE
    }

    /** Where a line stands in its width. */
    enum Align {
        LEFT,
        CENTER,
        RIGHT
    }

    /** The lines of a grid. */
    enum Rules {
        /** None, and larger text. */
        NONE,
        /** A hairline under each row. */
        LIGHT,
        /** As in a book: firm lines above and below, and hairlines between. */
        BOOK,
        /** A frame around the whole, which stays on one page if it is short. */
        FRAME,
        /** A frame around each cell. */
        CELLS
    }
}
