package org.shearline.engine.plan;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.model.Axis;
import org.shearline.api.model.PlanPoint;

/** A simple polygon: the edge of a floor or roof. */
public record Outline(List<Vector> corners) {
    /** Repeated corners, and a last one that closes the polygon, are dropped. */
    public static Outline of(List<PlanPoint> points) {
        List<Vector> given = points.stream().map(Vector::of).toList();
        return new Outline(IntStream.range(0, given.size())
                .filter(i ->
                        given.get(i).minus(given.get((i + 1) % given.size())).norm() > Vector.HAIR)
                .mapToObj(given::get)
                .toList());
    }

    private Vector corner(int index) {
        return corners.get(index % corners.size());
    }

    /** Why it is no simple polygon, if it is not. */
    public Optional<String> fault() {
        int count = corners.size();
        if (count < 3) {
            return Optional.of("needs at least three different corners");
        }
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                boolean neighbors = j == i + 1 || (i == 0 && j == count - 1);
                if (neighbors
                        ? foldsBack(j == i + 1 ? j : count)
                        : meet(corner(i), corner(i + 1), corner(j), corner(j + 1))) {
                    return Optional.of("crosses or touches itself, at the edges that start at its corners " + (i + 1)
                            + " and " + (j + 1) + "; list the corners in order around it");
                }
            }
        }
        return Optional.empty();
    }

    private boolean foldsBack(int index) {
        return distance(corner(index + 1), corner(index - 1), corner(index)) < Vector.HAIR
                || distance(corner(index - 1), corner(index), corner(index + 1)) < Vector.HAIR;
    }

    private static boolean meet(Vector a, Vector b, Vector c, Vector d) {
        boolean cross = b.minus(a).cross(c.minus(a)) * b.minus(a).cross(d.minus(a)) < 0
                && d.minus(c).cross(a.minus(c)) * d.minus(c).cross(b.minus(c)) < 0;
        boolean parallel = Math.abs(b.minus(a).cross(d.minus(c))) < Vector.HAIR;
        return (cross && !parallel)
                || Math.min(
                                Math.min(distance(a, c, d), distance(b, c, d)),
                                Math.min(distance(c, a, b), distance(d, a, b)))
                        < Vector.HAIR;
    }

    private static double distance(Vector point, Vector from, Vector to) {
        Vector edge = to.minus(from);
        double share = Math.max(0, Math.min(1, point.minus(from).dot(edge) / edge.dot(edge)));
        return point.minus(from.plus(edge.times(share))).norm();
    }

    /** How far a place is outside it; zero within. */
    public double distanceTo(Vector point) {
        boolean inside = false;
        double nearest = Double.MAX_VALUE;
        for (int i = 0; i < corners.size(); i++) {
            Vector from = corner(i);
            Vector to = corner(i + 1);
            nearest = Math.min(nearest, distance(point, from, to));
            if ((from.y() > point.y()) != (to.y() > point.y())
                    && (to.minus(from).cross(point.minus(from)) > 0) == (to.y() > from.y())) {
                inside = !inside;
            }
        }
        return inside ? 0 : nearest;
    }

    public double area() {
        return Region.of(this).area();
    }

    public double perimeter() {
        return IntStream.range(0, corners.size())
                .mapToDouble(i -> corner(i + 1).minus(corner(i)).norm())
                .sum();
    }

    public Vector centroid() {
        return Region.of(this).centroid();
    }

    public double min(Axis axis) {
        return corners.stream().mapToDouble(corner -> corner.along(axis)).min().orElseThrow();
    }

    public double max(Axis axis) {
        return corners.stream().mapToDouble(corner -> corner.along(axis)).max().orElseThrow();
    }

    public double size(Axis axis) {
        return max(axis) - min(axis);
    }

    /** The separate stretches in which a line along an axis lies within it, from low to high. */
    public List<Interval> parts(Axis axis, double position) {
        Axis across = axis.other();
        List<Double> crossings = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            double from = corner(i).along(across);
            double to = corner(i + 1).along(across);
            if ((from > position) != (to > position)) {
                crossings.add(corner(i).along(axis)
                        + (corner(i + 1).along(axis) - corner(i).along(axis)) * (position - from) / (to - from));
            }
        }
        Collections.sort(crossings);
        return Lists.partition(crossings, 2).stream()
                .map(pair -> new Interval(pair.get(0), pair.get(1)))
                .filter(part -> part.length() > Vector.HAIR)
                .toList();
    }
}
