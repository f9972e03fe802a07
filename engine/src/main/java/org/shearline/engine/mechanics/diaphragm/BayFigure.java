package org.shearline.engine.mechanics.diaphragm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.calc.Figure;
import org.shearline.api.calc.Point;
import org.shearline.api.calc.Shape;
import org.shearline.api.calc.Shape.Fill;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.engine.mechanics.deck.BayEnvelope;
import org.shearline.engine.mechanics.deck.Diagram;
import org.shearline.engine.mechanics.deck.Diagram.Section;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.mechanics.structure.Bearing;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Region;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;

/** The plan of a bay, turned so that it spans across the page, with its real shear and moment diagrams. */
final class BayFigure {
    private static final Symbol SHEAR = Symbol.of("V", Measure.FORCE, "Shear");
    private static final int POINTS = 24;

    private BayFigure() {}

    static Figure of(BayEnvelope envelope, LoadKind load) {
        Bay bay = envelope.bay();
        Interval across = bay.across();
        List<Shape> shapes = new ArrayList<>();
        Region plan = Region.of(envelope.shear().diagram().forces().plan(), Axis.Y);
        plan.outlines().forEach(ring -> shapes.add(new Shape.Region(points(ring), Fill.TINT)));
        plan.holes().forEach(ring -> shapes.add(new Shape.Region(points(ring), Fill.OPENING)));
        for (Bearing end : bay.bearings()) {
            end.edge()
                    .forEach(edge -> shapes.add(new Shape.Line(
                            List.of(new Point(end.place(), edge.from()), new Point(end.place(), edge.to())),
                            end.run().isPresent() ? Shape.Stroke.HEAVY : Shape.Stroke.DASHED)));
        }
        Interval along = Interval.around(bay.cells().stream()
                .flatMap(cell -> Stream.of(cell.first(), cell.second()))
                .toList());
        shapes.add(new Shape.Dimensions(Shape.Side.DOWN, List.of(across.from(), across.to())));
        shapes.add(new Shape.Dimensions(Shape.Side.LEFT, List.of(along.from(), along.to())));
        double height = Math.max(along.length(), 0.45 * across.length());
        double left = across.to() + 0.4 * height;
        Interval frame = new Interval(left, left + Math.max(2.2 * height, 4.2 * height - across.length()));
        diagram(shapes, envelope.shear(), Section::shear, SHEAR, frame, along.from() + 0.78 * height, 0.2 * height);
        diagram(
                shapes,
                envelope.moment(),
                Section::moment,
                SpanChecks.MOMENT,
                frame,
                along.from() + 0.24 * height,
                0.22 * height);
        return Figure.of(
                Text.of(
                        "Plan, with {} to the right, and the governing shear and moment diagrams under {} load, at strength level. A heavy line is a run{}.",
                        bay.axis().other(),
                        load,
                        bay.bearings().stream().allMatch(end -> end.run().isPresent())
                                ? ""
                                : ", and a dashed one is where another bay holds this one"),
                shapes);
    }

    private static List<Point> points(Outline ring) {
        return ring.corners().stream().map(Vector::toPoint).toList();
    }

    private static void diagram(
            List<Shape> shapes,
            Section governing,
            ToDoubleFunction<Section> value,
            Symbol symbol,
            Interval frame,
            double axis,
            double peak) {
        Diagram diagram = governing.diagram();
        Interval across = diagram.bay().across();
        List<Section> sections = new ArrayList<>();
        for (Interval stretch : diagram.stretches()) {
            int steps = (int) Math.ceil(POINTS * stretch.length() / across.length());
            IntStream.rangeClosed(0, steps)
                    .forEach(i -> sections.add(
                            diagram.at(stretch.from() + i * stretch.length() / steps, i < steps ? 1 : -1)));
        }
        double largest =
                sections.stream().mapToDouble(value).map(Math::abs).max().orElseThrow();
        if (largest < Vector.HAIR) {
            return;
        }
        Function<Section, Point> point = section -> new Point(
                frame.from() + frame.length() * (section.place() - across.from()) / across.length(),
                axis + peak * value.applyAsDouble(section) / largest);
        List<Point> outline = new ArrayList<>(List.of(new Point(frame.from(), axis)));
        sections.forEach(section -> outline.add(point.apply(section)));
        outline.add(new Point(frame.to(), axis));
        shapes.add(new Shape.Region(outline, Fill.TINT));
        shapes.add(new Shape.Marker(
                point.apply(governing),
                Text.equation(Symbols.valued(symbol, Math.abs(value.applyAsDouble(governing))))));
    }
}
