package org.shearline.report.figure;

import java.util.List;
import java.util.function.Function;
import org.shearline.api.calc.Shape;
import org.shearline.api.calc.Text;
import org.shearline.report.ink.Area;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Outline;
import org.shearline.report.ink.Pen;
import org.shearline.report.ink.Spot;

/** Draws shapes: lines and regions, then arrows, then text where it is free, and last the dimensions around it all. */
public final class Draftsman {
    private static final double ARROW = 17;
    private static final double HEAD = 5.5;
    private static final double TARGET = 6;

    private final Board board;
    private final Projection projection;
    private final Function<Text, Box> letterer;

    private Draftsman(Board board, Projection projection, Function<Text, Box> letterer) {
        this.board = board;
        this.projection = projection;
        this.letterer = letterer;
    }

    /**
     * Draws the shapes to scale within a width.
     *
     * @param letterer sets a label
     */
    public static Box draw(List<Shape> shapes, double width, Function<Text, Box> letterer) {
        List<Chain> chains = all(shapes, Shape.Dimensions.class).stream()
                .map(dimensions -> new Chain(dimensions, letterer))
                .toList();
        List<Shape.Force> forces = all(shapes, Shape.Force.class);
        double left = Math.min(width / 3, margin(Shape.Side.LEFT, forces, chains, letterer));
        double right = Math.min(width / 3, margin(Shape.Side.RIGHT, forces, chains, letterer));
        Projection projection = Projection.fitting(shapes, left, width - right, letterer);
        Board board = new Board(width, projection.area());
        Draftsman draftsman = new Draftsman(board, projection, letterer);
        shapes.forEach(draftsman::linework);
        forces.forEach(draftsman::arrow);
        all(shapes, Shape.Marker.class).forEach(draftsman::target);
        all(shapes, Shape.Tag.class).forEach(draftsman::tag);
        for (Shape.Side side : Shape.Side.values()) {
            draftsman.forceLabels(side, forces);
        }
        shapes.forEach(draftsman::label);
        for (Chain chain : chains) {
            chain.draw(board, projection, board.extentBeside(chain.side(), projection.area()));
        }
        return board.finish();
    }

    private static <T extends Shape> List<T> all(List<Shape> shapes, Class<T> kind) {
        return shapes.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static double margin(
            Shape.Side side, List<Shape.Force> forces, List<Chain> chains, Function<Text, Box> letterer) {
        double margin = 12;
        for (Shape.Force force : forces) {
            double label = letterer.apply(force.label()).width();
            if (force.side() == side) {
                margin = Math.max(margin, ARROW + label + 5);
            } else if (Chain.isLevel(force.side())) {
                margin = Math.max(margin, label / 2);
            }
        }
        for (Chain chain : chains) {
            margin += chain.side() == side ? Chain.WIDTH + chain.widestText() : 0;
        }
        return margin;
    }

    private void linework(Shape shape) {
        if (shape instanceof Shape.Line line) {
            board.stroke(Outline.through(projection.spots(line.points())), pen(line.stroke()));
        } else if (shape instanceof Shape.Region region) {
            List<Spot> corners = projection.spots(region.corners());
            Outline outline = Outline.polygon(corners);
            board.fill(outline, region.fill() == Shape.Fill.SOLID ? 0 : region.fill() == Shape.Fill.TINT ? 0.91 : 1);
            if (region.fill() == Shape.Fill.HATCH) {
                Hatching.of(corners).forEach(line -> board.stroke(line, new Pen(0.3, 0.25, List.of())));
            }
            int half = corners.size() / 2;
            for (int i = 0; region.fill() == Shape.Fill.OPENING && i < half; i++) {
                board.stroke(
                        Outline.through(List.of(corners.get(i), corners.get(i + half))), new Pen(0.25, 0.5, List.of()));
            }
            board.stroke(outline, pen(Shape.Stroke.NORMAL));
        }
    }

    private static Pen pen(Shape.Stroke stroke) {
        return switch (stroke) {
            case THIN -> Board.THIN;
            case HEAVY -> Pen.black(1.8);
            case DASHED -> new Pen(0.5, 0, List.of(3.0, 2.0));
            case CENTER -> new Pen(0.3, 0, List.of(8.0, 2.0, 1.5, 2.0));
            default -> Pen.black(0.6);
        };
    }

    /** A spot some way toward a side. */
    private static Spot toward(Spot from, Shape.Side side, double distance) {
        return switch (side) {
            case LEFT -> from.moved(-distance, 0);
            case RIGHT -> from.moved(distance, 0);
            case UP -> from.moved(0, -distance);
            case DOWN -> from.moved(0, distance);
        };
    }

    private void arrow(Shape.Force force) {
        Spot near = projection.spot(force.at());
        Spot far = toward(near, force.side(), ARROW);
        Spot tip = force.pushes() ? near : far;
        Spot neck = toward(tip, force.side(), force.pushes() ? HEAD : -HEAD);
        Shape.Side across = Chain.isLevel(force.side()) ? Shape.Side.RIGHT : Shape.Side.DOWN;
        Spot barb = toward(neck, across, 2.1);
        Spot otherBarb = toward(neck, across, -2.1);
        board.stroke(Outline.through(List.of(force.pushes() ? far : near, neck)), Pen.black(1.1));
        board.fill(Outline.polygon(List.of(tip, barb, otherBarb)), 0);
        board.reserve(Area.between(near, far).with(Area.between(barb, otherBarb)));
    }

    private void forceLabels(Shape.Side side, List<Shape.Force> forces) {
        List<Shape.Force> labeled = forces.stream()
                .filter(force -> force.side() == side && !force.label().isEmpty())
                .toList();
        List<Box> texts =
                labeled.stream().map(force -> letterer.apply(force.label())).toList();
        boolean turn = Chain.isLevel(side)
                && Board.crowded(
                        labeled.stream()
                                .map(force -> projection.x(force.at().x()))
                                .distinct()
                                .sorted()
                                .toList(),
                        texts.stream().mapToDouble(Box::width).max().orElse(0));
        for (int i = 0; i < texts.size(); i++) {
            Box text = turn ? texts.get(i).turned() : texts.get(i);
            Spot far = toward(projection.spot(labeled.get(i).at()), side, ARROW);
            double reach = Chain.isLevel(side) ? text.height() / 2 + 1.2 : text.width() / 2 + 2.5;
            board.writeNear(text, toward(far, side, reach), far, Board.Escape.at(side));
        }
    }

    private void target(Shape.Marker marker) {
        Spot at = projection.spot(marker.at());
        Area area = Area.around(at, TARGET, TARGET);
        board.fill(Outline.oval(area), 1);
        board.stroke(Outline.oval(area), Pen.black(0.6));
        board.fill(Outline.oval(area.grown(-TARGET / 3.5)), 0);
        board.reserve(area);
    }

    private void tag(Shape.Tag tag) {
        Box text = letterer.apply(Text.plain(tag.text()));
        double height = text.height() + 2;
        double margin = Math.max(height - text.width(), 5) / 2;
        Box ringed = Box.row(Box.gap(margin), text, Box.gap(margin))
                .padded(1.3, 0.7)
                .over((canvas, area) -> {
                    canvas.fill(Outline.oval(area), 1);
                    canvas.stroke(Outline.oval(area), Pen.black(0.5));
                });
        Spot at = projection.spot(tag.at());
        board.putNear(ringed, at, at, Board.Escape.EITHER);
    }

    private void label(Shape shape) {
        if (shape instanceof Shape.Label label && !label.text().isEmpty()) {
            Spot at = projection.spot(label.at());
            board.writeNear(letterer.apply(label.text()), at, at, Board.Escape.EITHER);
        } else if (shape instanceof Shape.Marker marker && !marker.label().isEmpty()) {
            Box text = letterer.apply(marker.label());
            Spot at = projection.spot(marker.at());
            // Toward the nearer edge, where a peak of a diagram leaves room.
            Shape.Side side = at.y() <= projection.area().height() / 2 ? Shape.Side.UP : Shape.Side.DOWN;
            board.writeNear(text, toward(at, side, (text.height() + TARGET) / 2 + 1), at, Board.Escape.at(side));
        }
    }
}
