package org.shearline.engine.mechanics.diaphragm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.shearline.api.calc.Figure;
import org.shearline.api.calc.Point;
import org.shearline.api.calc.Shape;
import org.shearline.api.calc.Shape.Fill;
import org.shearline.api.calc.Shape.Side;
import org.shearline.api.calc.Shape.Stroke;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.Splice;
import org.shearline.api.model.SupportLine;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.rules.Span;

/** The plan of a span, with its shear and moment diagrams. */
final class SpanFigure {
    private static final int ARROWS = 5;
    private static final int CURVE_POINTS = 24;

    private final Beam beam;
    private final double span;
    private final double depth;
    private final List<Shape> shapes = new ArrayList<>();

    private SpanFigure(Beam beam) {
        this.beam = beam;
        span = beam.span().base();
        depth = beam.depth().base();
    }

    static Figure of(Diaphragm diaphragm, Beam beam, Optional<SpanForces> forces) {
        SpanFigure figure = new SpanFigure(beam);
        figure.plan(diaphragm);
        forces.filter(each -> each.reaction().base() > 0).ifPresent(each -> {
            figure.loads(each.loading());
            figure.diagrams(each, diaphragm.rightSupport().isPresent());
        });
        Text diagrams = forces.filter(each -> each.reaction().base() > 0)
                .map(each -> Text.of(", with shear and moment along the span under the design {} load", each.load()))
                .orElse(Text.EMPTY);
        return Figure.of(
                Text.of(
                        "Plan{}. Heavy lines are the supports{}.",
                        diagrams,
                        diaphragm.splices().isEmpty() ? "" : ", and the circles on the chords are splices"),
                figure.shapes);
    }

    private void plan(Diaphragm diaphragm) {
        shapes.add(Shape.Region.box(0, 0, span, depth, Fill.TINT));
        support(0, diaphragm.leftSupport(), Side.LEFT);
        if (!beam.cantilever()) {
            support(span, diaphragm.rightSupport(), Side.RIGHT);
        }
        TreeSet<Double> stations = new TreeSet<>(List.of(0.0, span));
        for (Splice splice : diaphragm.splices()) {
            stations.add(splice.x().base());
            shapes.add(new Shape.Marker(new Point(splice.x().base(), 0), Text.EMPTY));
            shapes.add(new Shape.Marker(new Point(splice.x().base(), depth), Text.EMPTY));
        }
        if (stations.size() > 2) {
            shapes.add(new Shape.Dimensions(Side.DOWN, List.copyOf(stations)));
        }
        shapes.add(new Shape.Dimensions(Side.DOWN, List.of(0.0, span)));
        shapes.add(new Shape.Dimensions(Side.LEFT, List.of(0.0, depth)));
    }

    private void support(double x, Optional<SupportLine> line, Side side) {
        List<Span> walls = line.map(SupportCollector::walls)
                .orElse(List.of(new Span(Quantity.feet(0), beam.depth().to(Unit.FOOT))));
        List<Double> stations = new ArrayList<>(List.of(0.0));
        for (Span wall : walls) {
            shapes.add(new Shape.Line(
                    List.of(
                            new Point(x, wall.left().base()),
                            new Point(x, wall.right().base())),
                    Stroke.HEAVY));
            station(stations, wall.left().base());
            station(stations, wall.right().base());
        }
        station(stations, depth);
        if (stations.size() > 2) {
            shapes.add(new Shape.Dimensions(side, stations));
        }
    }

    private static void station(List<Double> stations, double next) {
        if (Quantity.number(next).exceeds(Quantity.number(stations.get(stations.size() - 1)))) {
            stations.add(next);
        }
    }

    private void loads(Beam.Loading loading) {
        // A deep, short span has room for few arrows.
        int count = span < depth / 2 ? 1 : ARROWS;
        for (int i = 0; i < count && loading.line().base() > 0; i++) {
            shapes.add(new Shape.Force(
                    new Point(span * (i + 0.5) / count, depth),
                    Side.UP,
                    true,
                    i == count / 2 ? Text.equation(loading.line()) : Text.EMPTY));
        }
        loading.tip()
                .ifPresent(
                        tip -> shapes.add(new Shape.Force(new Point(span, depth), Side.UP, true, Text.equation(tip))));
    }

    /** They go beside the plan, to save height, unless the dimensions of the right support's walls need that side. */
    private void diagrams(SpanForces forces, boolean below) {
        if (below) {
            double peak = 0.05 * Math.max(span, depth);
            shear(forces, new Frame(0, span, -2.2 * peak, peak));
            moment(forces, new Frame(0, span, -5.6 * peak, 1.5 * peak));
        } else {
            double height = Math.max(depth, 0.45 * span);
            double left = span + 0.4 * height;
            double width = Math.max(1.4 * height, 3.2 * height - left);
            shear(forces, new Frame(left, width, 0.72 * height, 0.2 * height));
            moment(forces, new Frame(left, width, 0, 0.3 * height));
        }
    }

    private void shear(SpanForces forces, Frame frame) {
        double far = beam.cantilever()
                ? forces.loading().tip().map(Variable::base).orElse(0.0)
                        / forces.reaction().base()
                : -1;
        shapes.add(
                new Shape.Region(List.of(frame.at(0, 0), frame.at(0, 1), frame.at(1, far), frame.at(1, 0)), Fill.TINT));
        shapes.add(new Shape.Marker(frame.at(0, 1), Text.equation(forces.reaction())));
    }

    private void moment(SpanForces forces, Frame frame) {
        List<Point> curve = new ArrayList<>(List.of(frame.at(0, 0)));
        for (int i = 0; i <= CURVE_POINTS; i++) {
            double share = (double) i / CURVE_POINTS;
            Expr force = beam.chordForce(forces.loading(), Expr.constant(share).times(beam.span()));
            curve.add(frame.at(share, force.base() / forces.chordForce().base()));
        }
        shapes.add(new Shape.Region(curve, Fill.TINT));
        shapes.add(new Shape.Marker(frame.at(beam.cantilever() ? 0 : 0.5, 1), Text.equation(forces.moment())));
    }

    /** Where a diagram goes. Its points are shares of the span and of the peak. */
    private record Frame(double left, double width, double axis, double peak) {
        Point at(double along, double up) {
            return new Point(left + along * width, axis + up * peak);
        }
    }
}
