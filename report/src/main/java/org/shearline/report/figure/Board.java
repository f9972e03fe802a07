package org.shearline.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shearline.api.calc.Shape;
import org.shearline.report.ink.Area;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Outline;
import org.shearline.report.ink.Pen;
import org.shearline.report.ink.Spot;

/** A drawing in progress. It knows where there is text, and finds free places for more. */
final class Board {
    static final Pen THIN = Pen.black(0.3);

    private static final double CLEAR = 1;
    private static final double STEP = 5;

    /** Which way text may move when its place is taken. */
    enum Escape {
        UP,
        DOWN,
        EITHER;

        /** Text above or below a drawing moves only away from it. */
        static Escape at(Shape.Side side) {
            return switch (side) {
                case UP -> UP;
                case DOWN -> DOWN;
                case LEFT, RIGHT -> EITHER;
            };
        }
    }

    private final double width;
    private final List<Box.Painter> lines = new ArrayList<>();
    private final List<Box.Painter> lettering = new ArrayList<>();
    private final List<Area> taken = new ArrayList<>();
    private final List<Area> marks = new ArrayList<>();
    private Area extent;

    /** A board that runs from 0 to the width, with the drawing itself in the given area. */
    Board(double width, Area drawing) {
        this.width = width;
        this.extent = drawing;
    }

    /** The drawing and all that lies straight out from it toward a side, or opposite. */
    Area extentBeside(Shape.Side side, Area drawing) {
        Area band = Chain.isLevel(side)
                ? new Area(drawing.left() - 1, extent.top(), drawing.right() + 1, extent.bottom())
                : new Area(extent.left(), drawing.top() - 1, extent.right(), drawing.bottom() + 1);
        return marks.stream().filter(band::overlaps).reduce(drawing, Area::with);
    }

    void stroke(Outline outline, Pen pen) {
        lines.add((canvas, x, y) -> canvas.stroke(outline.moved(x, y), pen));
    }

    void fill(Outline outline, double gray) {
        lines.add((canvas, x, y) -> canvas.fill(outline.moved(x, y), gray));
    }

    /** Whether texts centered at these x coordinates, in order, would need more than two rows. */
    static boolean crowded(List<Double> centers, double widest) {
        return IntStream.range(2, centers.size())
                .anyMatch(i -> centers.get(i) - centers.get(i - 2) < widest + 2 * CLEAR);
    }

    /** Counts an area as part of the drawing. */
    void include(Area area) {
        marks.add(area);
        extent = extent.with(area);
    }

    /** Keeps text out of an area. */
    void reserve(Area area) {
        taken.add(area);
        include(area);
    }

    /** Writes text on white, centered on a spot, if that is free. */
    boolean write(Box text, Spot center) {
        return put(backed(text), center);
    }

    /** Writes text on white at the free spot nearest to the wanted one, with a leader to the subject if it moved. */
    void writeNear(Box text, Spot wanted, Spot subject, Escape away) {
        putNear(backed(text), wanted, subject, away);
    }

    /** As {@link #writeNear}, for a box that brings its own backing. */
    void putNear(Box box, Spot wanted, Spot subject, Escape away) {
        double half = Math.min(box.width(), width) / 2;
        Spot start = new Spot(Math.max(half, Math.min(width - half, wanted.x())), wanted.y());
        // Text beside a drawing moves by whole lines, so that it stands in rows.
        double step = away == Escape.EITHER || box.height() > box.width() ? STEP : box.height() + CLEAR;
        // The board has no top or bottom, so the search ends.
        for (int ring = 0; ; ring++) {
            for (Spot center : ring(start, ring * step, away)) {
                if (put(box, center)) {
                    if (ring > 0) {
                        lead(subject, Area.around(center, box.width(), box.height()));
                    }
                    return;
                }
            }
        }
    }

    private void lead(Spot subject, Area text) {
        stroke(Outline.through(List.of(subject, text.nearest(subject))), THIN);
    }

    /** The whole drawing, centered in the width, with the text over the lines. */
    Box finish() {
        Area all = extent;
        double shift = (width - all.width()) / 2 - all.left();
        return new Box(width, 0, all.height() + 1, (canvas, x, y) -> {
            lines.forEach(line -> line.paint(canvas, x + shift, y - all.top()));
            lettering.forEach(text -> text.paint(canvas, x + shift, y - all.top()));
        });
    }

    /** Spots at some distance, those straight above or below first. */
    private static List<Spot> ring(Spot center, double reach, Escape away) {
        double down = away == Escape.DOWN ? reach : -reach;
        List<Spot> spots = new ArrayList<>(List.of(center.moved(0, down)));
        if (away == Escape.EITHER) {
            spots.add(center.moved(0, -down));
        }
        for (double across : new double[] {reach / 2, -reach / 2, reach, -reach}) {
            spots.add(center.moved(across, down));
        }
        return spots;
    }

    private boolean put(Box box, Spot center) {
        Area area = Area.around(center, box.width(), box.height());
        Area clear =
                Area.around(center, box.width() + (box.width() > box.height() ? 4 : 1) * CLEAR, box.height() + CLEAR);
        boolean outside = box.width() <= width && (area.left() < -0.01 || area.right() > width + 0.01);
        if (outside || taken.stream().anyMatch(clear::overlaps)) {
            return false;
        }
        reserve(area);
        lettering.add((canvas, x, y) -> box.paint(canvas, x + area.left(), y + area.top() + box.ascent()));
        return true;
    }

    private static Box backed(Box text) {
        return text.over((canvas, area) -> canvas.fill(
                new Area(area.left() - CLEAR, area.top(), area.right() + CLEAR, area.bottom()).outline(), 1));
    }
}
