package org.shearline.engine.standards.massing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Vector;

/** The area that two outlines share. */
final class Overlap {
    private Overlap() {}

    /** An outline is a signed sum of the trapezoids under its edges, so the overlap is a signed sum of theirs. */
    static double area(Outline first, Outline second) {
        double floor = Math.min(first.min(Axis.Y), second.min(Axis.Y));
        List<Edge> others = edges(second, floor);
        double sum = 0;
        for (Edge edge : edges(first, floor)) {
            for (Edge other : others) {
                sum += edge.sign() * other.sign() * underBoth(edge, other);
            }
        }
        return Math.abs(sum);
    }

    private static List<Edge> edges(Outline outline, double floor) {
        List<Vector> corners = outline.corners().stream()
                .map(corner -> corner.minus(new Vector(0, floor)))
                .toList();
        return IntStream.range(0, corners.size())
                .mapToObj(i -> new Edge(corners.get(i), corners.get((i + 1) % corners.size())))
                .toList();
    }

    private static double underBoth(Edge a, Edge b) {
        double left = Math.max(a.left(), b.left());
        double right = Math.min(a.right(), b.right());
        if (right <= left) {
            return 0;
        }
        double gapLeft = a.at(left) - b.at(left);
        double gapRight = a.at(right) - b.at(right);
        double crossing = gapLeft * gapRight < 0 ? left + (right - left) * gapLeft / (gapLeft - gapRight) : left;
        DoubleUnaryOperator lower = x -> Math.min(a.at(x), b.at(x));
        return (crossing - left) * lower.applyAsDouble((left + crossing) / 2)
                + (right - crossing) * lower.applyAsDouble((crossing + right) / 2);
    }

    private record Edge(Vector from, Vector to) {
        double left() {
            return Math.min(from.x(), to.x());
        }

        double right() {
            return Math.max(from.x(), to.x());
        }

        double sign() {
            return Math.signum(to.x() - from.x());
        }

        double at(double x) {
            return from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
        }
    }
}
