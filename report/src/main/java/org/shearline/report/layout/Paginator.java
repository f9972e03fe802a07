package org.shearline.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.report.doc.Block;
import org.shearline.report.doc.Furniture;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Canvas;
import org.shearline.report.ink.Repertoire;

/** Takes blocks in order and paints each page as it fills, so that a long report is never in memory whole. */
public final class Paginator {
    private static final double LEFT = 54;
    private static final double RIGHT = 38;
    private static final double TOP = 32;
    private static final double BOTTOM = 28;
    private static final double CLEARANCE = 8;
    private static final double FOOT_OF_SEAL = 20;
    private static final int MOST_LINES_OF_REMARK = 2;

    /** Where the pages go. */
    public interface Book {
        double width();

        double height();

        /** Ends the page before, if there is one, and starts another. */
        Canvas newPage();
    }

    private final Book book;
    private final Setting setting;
    private final BlockLayout layout;
    private final Furniture furniture;
    private final double width;

    /** Slices that must share a page with the next one. */
    private final List<Slice> kept = new ArrayList<>();

    private @Nullable Canvas page;
    private int sheet;
    private String subject = "";
    private double top;
    private double bottom;
    private double y;
    private double after;

    /** The level of a heading under which nothing but short remarks has come so far, or 0. */
    private int opening;

    public Paginator(Book book, Furniture furniture, Repertoire repertoire) {
        this.book = book;
        this.furniture = furniture;
        setting = new Setting(repertoire, 0, "");
        layout = new BlockLayout(setting);
        width = book.width() - LEFT - RIGHT;
    }

    public void add(Block block) {
        if (block instanceof Block.PageBreak) {
            placeKept();
            page = null;
        }
        if (block instanceof Block.Heading heading && !heading.id().isEmpty()) {
            subject = heading.text();
        }
        List<Slice> slices = layout.slices(block, width);
        boolean remark = opening > 0
                && block instanceof Block.Paragraph
                && slices.size() <= MOST_LINES_OF_REMARK
                && kept.size() <= MOST_LINES_OF_REMARK + 1;
        if (block instanceof Block.Heading heading) {
            if (heading.level() <= opening
                    && !kept.isEmpty()
                    && !kept.get(kept.size() - 1).keepWithNext()) {
                placeKept();
            }
            opening = heading.level();
        } else if (!remark) {
            opening = 0;
        }
        for (Slice slice : slices) {
            if (block instanceof Block.Seal) {
                placeKept();
                y = Math.max(y, bottom - slice.box().height() - FOOT_OF_SEAL);
            }
            kept.add(slice);
            if (!slice.keepWithNext() && !remark) {
                placeKept();
            }
        }
    }

    /** Paints what is still held back. */
    public void finish() {
        placeKept();
        if (sheet == 0) {
            turnPage();
        }
    }

    private void placeKept() {
        double needed = 0;
        double gap = after;
        for (Slice slice : kept) {
            needed += Math.max(gap, slice.before()) + slice.box().height();
            gap = slice.after();
        }
        // What no page could hold together is broken where it falls.
        if (y + needed > bottom && needed <= bottom - top) {
            page = null;
        }
        kept.forEach(this::place);
        kept.clear();
    }

    private void place(Slice slice) {
        Canvas canvas = page;
        double gap = Math.max(after, slice.before());
        if (canvas == null || y + gap + slice.box().height() > bottom) {
            canvas = turnPage();
            paint(slice.head(), canvas);
            gap = 0;
        }
        y += gap;
        paint(slice.box(), canvas);
        after = slice.after();
        if (y > bottom) {
            throw new InputException(Problem.of("a heading, equation or figure under \"" + subject
                    + "\" does not fit on a page below the title block; shorten it or the project's details"));
        }
    }

    private void paint(Box box, Canvas canvas) {
        box.paint(canvas, LEFT, y + box.ascent());
        y += box.height();
    }

    private Canvas turnPage() {
        Canvas canvas = book.newPage();
        page = canvas;
        sheet++;
        y = TOP;
        bottom = book.height() - BOTTOM;
        if (sheet > 1) {
            BlockLayout margins = new BlockLayout(new Setting(setting.repertoire(), sheet, subject));
            paint(margins.stack(furniture.header(), width), canvas);
            y += CLEARANCE;
            Box footer = margins.stack(furniture.footer(), width);
            footer.paint(canvas, LEFT, bottom - footer.descent());
            bottom -= footer.height() + CLEARANCE;
        }
        top = y;
        return canvas;
    }
}
