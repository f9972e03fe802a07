package org.shearline.report.figure;

import java.util.List;
import java.util.function.Function;
import org.shearline.api.calc.Point;
import org.shearline.api.calc.Shape;
import org.shearline.api.calc.Text;
import org.shearline.report.ink.Area;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Spot;

/** From model coordinates to the board, at one scale in both directions. */
record Projection(Area model, double scale, double left) {
    /** A story-high elevation is this tall, so that with its dimensions it takes about two inches. */
    private static final double LEAST_HEIGHT = 92;

    private static final double GREATEST_HEIGHT = 340;
    private static final double POINTS_PER_METER = 20;

    /** How much a drawing may grow so that its labels fit in their regions. */
    private static final double MOST_GROWTH = 1.6;

    /** Fits the shapes between two x coordinates of the board. */
    static Projection fitting(List<Shape> shapes, double left, double right, Function<Text, Box> letterer) {
        Area model = bounds(shapes);
        double height = Math.max(LEAST_HEIGHT, Math.min(GREATEST_HEIGHT, POINTS_PER_METER * model.height()));
        double usual = height / model.height();
        double roomy = Math.min(
                scaleForLabels(shapes, letterer), Math.min(MOST_GROWTH * height, GREATEST_HEIGHT) / model.height());
        double scale = Math.min((right - left) / model.width(), Math.max(usual, roomy));
        scale = Double.isFinite(scale) ? scale : 1;
        return new Projection(model, scale, (left + right - scale * model.width()) / 2);
    }

    double x(double x) {
        return left + (x - model.left()) * scale;
    }

    double y(double y) {
        return (model.bottom() - y) * scale;
    }

    Spot spot(Point point) {
        return new Spot(x(point.x()), y(point.y()));
    }

    List<Spot> spots(List<Point> points) {
        return points.stream().map(this::spot).toList();
    }

    /** The area of the board that the model takes. */
    Area area() {
        return new Area(left, 0, left + scale * model.width(), scale * model.height());
    }

    /** The least scale at which each label is narrower than the regions that it stands in. */
    private static double scaleForLabels(List<Shape> shapes, Function<Text, Box> letterer) {
        List<Area> regions = shapes.stream()
                .filter(Shape.Region.class::isInstance)
                .map(region -> bounds(List.of(region)))
                .toList();
        double scale = 0;
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Label label) {
                double width = letterer.apply(label.text()).width() + 5;
                Area at = bounds(List.of(label));
                for (Area region : regions) {
                    scale = region.overlaps(at) ? Math.max(scale, width / region.width()) : scale;
                }
            }
        }
        return scale;
    }

    private static Area bounds(List<Shape> shapes) {
        Area bounds = shapes.stream()
                .flatMap(shape -> points(shape).stream())
                .map(point -> new Area(point.x(), point.y(), point.x(), point.y()))
                .reduce(Area::with)
                .orElse(new Area(0, 0, 0, 0));
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Dimensions chain) {
                for (double station : chain.stations()) {
                    Spot spot = Chain.isLevel(chain.side())
                            ? new Spot(station, bounds.top())
                            : new Spot(bounds.left(), station);
                    bounds = bounds.with(Area.around(spot, 0, 0));
                }
            }
        }
        return bounds;
    }

    private static List<Point> points(Shape shape) {
        if (shape instanceof Shape.Line line) {
            return line.points();
        }
        if (shape instanceof Shape.Region region) {
            return region.corners();
        }
        if (shape instanceof Shape.Force force) {
            return List.of(force.at());
        }
        if (shape instanceof Shape.Label label) {
            return List.of(label.at());
        }
        if (shape instanceof Shape.Tag tag) {
            return List.of(tag.at());
        }
        return shape instanceof Shape.Marker marker ? List.of(marker.at()) : List.of();
    }
}
