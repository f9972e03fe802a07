package org.shearline.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shearline.api.calc.Shape;
import org.shearline.api.calc.Text;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.report.ink.Area;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Outline;
import org.shearline.report.ink.Pen;
import org.shearline.report.ink.Spot;

/** A chain of dimensions, drawn clear of all that is already on its side of the drawing. */
final class Chain {
    /** The width that an upright chain takes besides its text. */
    static final double WIDTH = 14;

    private static final double TICK = 2;
    private static final Pen WITNESS = new Pen(0.25, 0.4, List.of());

    private final Shape.Side side;
    private final List<Double> stations;
    private final List<Box> texts = new ArrayList<>();

    Chain(Shape.Dimensions dimensions, Function<Text, Box> letterer) {
        side = dimensions.side();
        List<Double> distinct = new ArrayList<>();
        for (double station : dimensions.stations().stream().sorted().toList()) {
            double distance = distinct.isEmpty() ? 0 : station - distinct.get(distinct.size() - 1);
            if (distance > Quantity.NOISE) {
                texts.add(letterer.apply(Text.amount(Quantity.of(distance, Unit.METER), Measure.DRAWING_LENGTH)));
            }
            if (distinct.isEmpty() || distance > Quantity.NOISE) {
                distinct.add(station);
            }
        }
        stations = distinct;
    }

    static boolean isLevel(Shape.Side side) {
        return side == Shape.Side.UP || side == Shape.Side.DOWN;
    }

    Shape.Side side() {
        return side;
    }

    double widestText() {
        return texts.stream().mapToDouble(Box::width).max().orElse(0);
    }

    /** Draws the chain outside the given area. */
    void draw(Board board, Projection projection, Area clear) {
        if (texts.isEmpty()) {
            return;
        }
        Area drawing = projection.area();
        double line = switch (side) {
            case DOWN -> clear.bottom() + 12;
            case UP -> clear.top() - 7;
            case RIGHT -> clear.right() + 8;
            case LEFT -> clear.left() - 8;
        };
        double outward = side == Shape.Side.DOWN || side == Shape.Side.RIGHT ? 1 : -1;
        List<Spot> ticks = stations.stream()
                .map(station ->
                        isLevel(side) ? new Spot(projection.x(station), line) : new Spot(line, projection.y(station)))
                .toList();
        for (Spot tick : ticks) {
            Spot beyond = isLevel(side) ? tick.moved(0, outward * TICK) : tick.moved(outward * TICK, 0);
            board.stroke(Outline.through(List.of(drawing.grown(2).nearest(tick), beyond)), WITNESS);
            board.stroke(Outline.through(List.of(tick.moved(-TICK, TICK), tick.moved(TICK, -TICK))), Pen.black(0.7));
            board.include(Area.around(tick, 2 * TICK, 2 * TICK));
        }
        board.stroke(Outline.through(List.of(ticks.get(0), ticks.get(ticks.size() - 1))), Board.THIN);
        label(board, ticks, outward);
    }

    private static boolean fits(Box text, double span) {
        return text.width() + 2 <= span;
    }

    /** Text that fits between its ticks goes first, so that only the crowded is moved. */
    private void label(Board board, List<Spot> ticks, double outward) {
        List<Runnable> crowded = new ArrayList<>();
        List<Double> tight = IntStream.range(0, texts.size())
                .filter(i ->
                        !fits(texts.get(i), ticks.get(i + 1).x() - ticks.get(i).x()))
                .mapToObj(i -> (ticks.get(i).x() + ticks.get(i + 1).x()) / 2)
                .toList();
        // Past two staggered rows, nobody can tell which text is whose.
        boolean turn = Board.crowded(tight, widestText());
        for (int i = 0; i < texts.size(); i++) {
            Box text = texts.get(i);
            Area span = Area.between(ticks.get(i), ticks.get(i + 1));
            Spot middle = new Spot(span.left() + span.width() / 2, span.top() + span.height() / 2);
            if (isLevel(side)) {
                Spot above = middle.moved(0, -text.height() / 2 - 0.6);
                if (!fits(text, span.width()) || !board.write(text, above)) {
                    Box moved = turn ? text.turned() : text;
                    Spot outside = middle.moved(0, outward * (moved.height() / 2 + 4));
                    crowded.add(() -> {
                        board.stroke(Outline.through(List.of(middle, middle.moved(0, outward * 4))), Board.THIN);
                        board.writeNear(moved, outside, middle.moved(0, outward * 4), Board.Escape.at(side));
                    });
                }
            } else {
                Spot beside = middle.moved(outward * (text.width() / 2 + TICK + 1.5), 0);
                if (text.height() > span.height() || !board.write(text, beside)) {
                    crowded.add(() -> board.writeNear(text, beside, middle, Board.Escape.EITHER));
                }
            }
        }
        crowded.forEach(Runnable::run);
    }
}
