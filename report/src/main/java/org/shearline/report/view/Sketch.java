package org.shearline.report.view;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shearline.api.calc.Figure;
import org.shearline.api.calc.Point;
import org.shearline.api.calc.Shape;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Notation;
import org.shearline.api.units.UnitSystem;

/**
 * A figure with nothing left that was calculated, for an exercise. It keeps only what is known to be geometry, so a
 * kind of label that is added later cannot give an answer away.
 */
final class Sketch {
    private Sketch() {}

    /** Nothing for a figure that is not dimensioned both ways, as that is a diagram of results. */
    static Optional<Figure> of(Figure figure, Set<String> elementIds) {
        DoubleSummaryStatistics across = stations(figure, Set.of(Shape.Side.UP, Shape.Side.DOWN));
        DoubleSummaryStatistics up = stations(figure, Set.of(Shape.Side.LEFT, Shape.Side.RIGHT));
        if (across.getCount() == 0 || up.getCount() == 0) {
            return Optional.empty();
        }
        List<Shape> kept = new ArrayList<>();
        for (Shape shape : figure.shapes()) {
            if (shape instanceof Shape.Region region) {
                // Hatching shows which parts count, and a region outside the dimensions is a diagram.
                if (isWithin(region, Point::x, across) && isWithin(region, Point::y, up)) {
                    kept.add(
                            region.fill() == Shape.Fill.HATCH
                                    ? new Shape.Region(region.corners(), Shape.Fill.TINT)
                                    : region);
                }
            } else if (shape instanceof Shape.Force force) {
                if (force.side() != Shape.Side.DOWN) {
                    kept.add(new Shape.Force(force.at(), force.side(), force.pushes(), Text.EMPTY));
                }
            } else if (shape instanceof Shape.Label label) {
                name(label.text(), elementIds).ifPresent(id -> kept.add(new Shape.Label(label.at(), Text.plain(id))));
            } else if (isGeometry(shape)) {
                kept.add(shape);
            }
        }
        return Optional.of(Figure.of(Text.EMPTY, kept));
    }

    private static boolean isGeometry(Shape shape) {
        return shape instanceof Shape.Line
                || shape instanceof Shape.Dimensions
                || shape instanceof Shape.Tag
                || (shape instanceof Shape.Marker marker && marker.label().isEmpty());
    }

    private static Optional<String> name(Text label, Set<String> elementIds) {
        return label.runs(Notation.of(UnitSystem.US)).stream()
                .findFirst()
                .map(run -> run instanceof Text.Words words ? words.text() : "")
                .filter(elementIds::contains);
    }

    private static DoubleSummaryStatistics stations(Figure figure, Set<Shape.Side> sides) {
        return figure.shapes().stream()
                .flatMap(shape -> shape instanceof Shape.Dimensions chain && sides.contains(chain.side())
                        ? chain.stations().stream()
                        : Stream.empty())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
    }

    private static boolean isWithin(
            Shape.Region region, ToDoubleFunction<Point> coordinate, DoubleSummaryStatistics range) {
        double middle =
                region.corners().stream().mapToDouble(coordinate).average().orElse(0);
        double slack = 0.01 * (range.getMax() - range.getMin());
        return middle >= range.getMin() - slack && middle <= range.getMax() + slack;
    }
}
