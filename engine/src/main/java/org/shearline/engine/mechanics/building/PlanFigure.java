package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Figure;
import org.shearline.api.calc.Point;
import org.shearline.api.calc.Shape;
import org.shearline.api.calc.Shape.Stroke;
import org.shearline.api.calc.Text;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadZone;
import org.shearline.api.model.Opening;
import org.shearline.api.model.PlanPoint;
import org.shearline.engine.mechanics.structure.PlanWall;
import org.shearline.engine.mechanics.structure.Story;
import org.shearline.engine.mechanics.structure.WallLine;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Vector;

/** The plan of one level, with its grid, its walls and their ratios. */
final class PlanFigure {
    /** How far the grid runs past the outline, as a share of the plan's larger size. */
    private static final double GRID_MARGIN = 0.07;

    /** Walls are drawn wider than they are, as a share of that margin. */
    private static final double WALL_WIDTH = 0.2;

    private PlanFigure() {}

    static Figure of(
            Story story,
            Vector centerOfMass,
            Optional<Vector> centerOfRigidity,
            Function<PlanWall, Optional<Check>> governing) {
        Outline outline = story.deck().outline();
        double margin = GRID_MARGIN * Math.max(outline.size(Axis.X), outline.size(Axis.Y));
        List<Shape> shapes = new ArrayList<>(List.of(
                new Shape.Region(outline.corners().stream().map(Vector::toPoint).toList(), Shape.Fill.TINT)));
        for (List<PlanPoint> opening : story.deck().level().openings()) {
            shapes.add(new Shape.Region(
                    opening.stream().map(corner -> Vector.of(corner).toPoint()).toList(), Shape.Fill.OPENING));
        }
        for (LoadZone zone : story.deck().level().zones()) {
            List<Point> corners = zone.outline().stream()
                    .map(corner -> Vector.of(corner).toPoint())
                    .toList();
            shapes.add(new Shape.Line(
                    Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(), Stroke.DASHED));
        }
        for (Axis axis : Axis.values()) {
            Axis across = axis.other();
            TreeSet<Double> stations = new TreeSet<>(
                    (first, second) -> Math.abs(first - second) < Vector.HAIR ? 0 : Double.compare(first, second));
            stations.addAll(List.of(outline.min(across), outline.max(across)));
            for (WallLine line : story.plan(axis).lines()) {
                Point tag = point(
                        axis,
                        axis == Axis.X ? outline.min(axis) - margin : outline.max(axis) + margin,
                        line.position());
                shapes.add(new Shape.Line(
                        List.of(
                                tag,
                                point(axis, axis == Axis.X ? outline.max(axis) : outline.min(axis), line.position())),
                        Stroke.CENTER));
                shapes.add(new Shape.Tag(tag, line.name()));
                stations.add(line.position());
            }
            shapes.add(
                    new Shape.Dimensions(axis == Axis.X ? Shape.Side.RIGHT : Shape.Side.DOWN, List.copyOf(stations)));
        }
        for (PlanWall wall : story.deck().walls()) {
            shapes.add(stretch(wall, 0, wall.length(), WALL_WIDTH * margin, Shape.Fill.SOLID));
            for (Opening opening : wall.wall().openings()) {
                shapes.add(stretch(
                        wall,
                        opening.x().base(),
                        opening.x().plus(opening.width()).base(),
                        WALL_WIDTH * margin,
                        Shape.Fill.BLANK));
            }
            Text ratio = governing
                    .apply(wall)
                    .map(check -> check.ratio().isPresent()
                            ? Text.of(" {}{}", Text.ratio(check), check.passes() ? "" : " FAIL")
                            : Text.plain(" FAIL"))
                    .orElse(Text.EMPTY);
            shapes.add(new Shape.Label(beside(wall, outline, margin / 2), Text.of("{}{}", wall.id(), ratio)));
        }
        shapes.add(new Shape.Marker(centerOfMass.toPoint(), Text.plain("CM")));
        centerOfRigidity.ifPresent(center -> shapes.add(new Shape.Marker(center.toPoint(), Text.plain("CR"))));
        return Figure.of(
                Text.of(
                        "Plan of level {}, with x to the right and y up: the walls below it, each with its governing ratio, and the center of mass (CM){}.{}",
                        story.id(),
                        centerOfRigidity.isPresent() ? " and of rigidity (CR)" : "",
                        story.deck().level().zones().isEmpty() ? "" : " Dashes mark the zones."),
                shapes);
    }

    private static Shape stretch(PlanWall wall, double from, double to, double width, Shape.Fill fill) {
        Vector half = normal(wall).times(width / 2);
        Vector start = wall.start().plus(wall.direction().times(from));
        Vector end = wall.start().plus(wall.direction().times(to));
        return new Shape.Region(
                Stream.of(start.minus(half), end.minus(half), end.plus(half), start.plus(half))
                        .map(Vector::toPoint)
                        .toList(),
                fill);
    }

    private static Vector normal(PlanWall wall) {
        return new Vector(-wall.direction().y(), wall.direction().x());
    }

    private static Point point(Axis axis, double along, double across) {
        return axis == Axis.X ? new Point(along, across) : new Point(across, along);
    }

    /** A label goes on the inner side of its wall, so as not to hide it. A wall along y needs room for the text's width. */
    private static Point beside(PlanWall wall, Outline outline, double distance) {
        Vector normal = normal(wall);
        double inward = normal.dot(outline.centroid().minus(wall.middle())) < 0 ? -1 : 1;
        return wall.middle()
                .plus(normal.times(inward * distance * (0.7 + 1.3 * Math.abs(normal.x()))))
                .toPoint();
    }
}
