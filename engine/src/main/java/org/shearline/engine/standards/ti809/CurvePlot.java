package org.shearline.engine.standards.ti809;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.calc.Figure;
import org.shearline.api.calc.Point;
import org.shearline.api.calc.Shape;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Performance;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;

/** Plots a force-deformation curve, with its acceptance limits and the demand. */
record CurvePlot(double d, double e, double c, Variable atYield, Optional<Variable> demand) {
    // A figure has one scale for both axes, so the plot is laid out in a frame of this size.
    private static final double WIDTH = 18;
    private static final double HEIGHT = 3.5;
    private static final double TEXT = 0.5;

    /** A demand past this multiple of e is drawn there, or it would squeeze the curve out of sight. */
    private static final double FARTHEST = 1.5;

    Figure figure(String id, Map<Performance, Variable> limits) {
        List<Point> curve = List.of(at(0, 0), at(1, 1), at(d, 1), at(d, c), at(e, c), at(e, 0));
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Shape.Region(curve, Shape.Fill.TINT));
        axes(shapes);
        limits.forEach((level, limit) -> {
            double x = limit.over(atYield).base();
            shapes.add(new Shape.Line(List.of(at(x, 0), at(x, 1.25)), Shape.Stroke.DASHED));
            shapes.add(new Shape.Label(moved(at(x, 1.25), 0, TEXT), Text.plain(level.label())));
        });
        shapes.add(new Shape.Line(curve, Shape.Stroke.HEAVY));
        for (int i = 0; i < curve.size() - 1; i++) {
            shapes.add(new Shape.Label(
                    moved(curve.get(i), i < 2 ? -TEXT : TEXT, TEXT), Text.plain(Character.toString('A' + i))));
        }
        demand.ifPresent(value -> mark(shapes, value));
        return Figure.of(
                Text.of(
                        "Force-deformation curve of {}, with the acceptance limits{}",
                        id,
                        demand.isPresent() ? " and the demand" : ""),
                shapes);
    }

    private void mark(List<Shape> shapes, Variable deformation) {
        Expr ductility = deformation.over(atYield);
        Point place = at(drawn(deformation), strength(ductility));
        Text label =
                Text.of(drawn(deformation) < ductility.base() ? "{}, off the scale" : "{}", Text.equation(deformation));
        shapes.add(new Shape.Marker(place, Text.EMPTY));
        shapes.add(new Shape.Force(place, place.y() < HEIGHT ? Shape.Side.UP : Shape.Side.DOWN, true, label));
    }

    private void axes(List<Shape> shapes) {
        shapes.add(new Shape.Line(List.of(at(0, 1.25), at(0, 0), new Point(WIDTH, 0)), Shape.Stroke.THIN));
        for (double x : List.of(1.0, d, e)) {
            shapes.add(new Shape.Line(List.of(at(x, 0), moved(at(x, 0), 0, -TEXT / 3)), Shape.Stroke.THIN));
            shapes.add(new Shape.Label(moved(at(x, 0), 0, -1.2 * TEXT), number(x)));
        }
        for (double y : List.of(c, 1.0)) {
            shapes.add(new Shape.Line(List.of(at(0, y), moved(at(0, y), -TEXT / 3, 0)), Shape.Stroke.THIN));
            shapes.add(new Shape.Label(moved(at(0, y), -2 * TEXT, 0), number(y)));
        }
        shapes.add(new Shape.Label(
                new Point(WIDTH / 2, -3 * TEXT), Text.of("Deformation over {}", Text.equation(atYield))));
        shapes.add(new Shape.Label(moved(at(0, 1.25), 0, TEXT), Text.plain("Strength over yield")));
    }

    private double strength(Expr ductility) {
        if (ductility.exceeds(Expr.constant(d))) {
            return ductility.exceeds(Expr.constant(e)) ? 0 : c;
        }
        return Math.min(1, ductility.base());
    }

    private double drawn(Variable deformation) {
        return Math.min(deformation.over(atYield).base(), FARTHEST * e);
    }

    private Point at(double x, double y) {
        double reach = 1.1 * Math.max(Math.max(d, e), demand.map(this::drawn).orElse(0.0));
        return new Point(x / reach * WIDTH, y * HEIGHT);
    }

    private static Point moved(Point point, double right, double up) {
        return new Point(point.x() + right, point.y() + up);
    }

    private static Text number(double value) {
        return Text.amount(Quantity.number(value), Measure.FACTOR);
    }
}
