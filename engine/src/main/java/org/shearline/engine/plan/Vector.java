package org.shearline.engine.plan;

import org.shearline.api.calc.Point;
import org.shearline.api.math.Expr;
import org.shearline.api.model.Axis;
import org.shearline.api.model.PlanPoint;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;

/** A place or a direction in plan, in meters. */
public record Vector(double x, double y) {
    /** Lengths that differ by less than this, in meters, are the same. */
    public static final double HAIR = 1e-6;

    /** In meters. */
    public static final double FOOT = 0.3048;

    /** What is within this of an edge or a wall is on it: 1 ft, and a little for the rounding of a metric plan. */
    public static final double NEAR = FOOT + 10 * HAIR;

    public static Vector of(PlanPoint point) {
        return new Vector(point.x().base(), point.y().base());
    }

    /** The place that is so far along an axis, and so far across it. */
    public static Vector on(Axis axis, double along, double across) {
        return axis == Axis.X ? new Vector(along, across) : new Vector(across, along);
    }

    /** The unit vector at an angle from the x axis, exact at right angles. */
    public static Vector at(Quantity angle) {
        Expr theta = Expr.constant(angle, Measure.ANGLE);
        return new Vector(theta.cos().base(), theta.sin().base());
    }

    /** A coordinate as a quantity, without the residue that sums of meters leave. */
    public static Quantity length(double meters) {
        return Quantity.of(Math.abs(meters) < HAIR ? 0 : meters, Unit.METER);
    }

    /** A value without the trace that a step of a hair leaves in it. */
    public static double rounded(double value) {
        return Math.rint(value * 1e5) / 1e5;
    }

    public double along(Axis axis) {
        return axis == Axis.X ? x : y;
    }

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y);
    }

    public Vector times(double factor) {
        return new Vector(x * factor, y * factor);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y;
    }

    /** Positive where the other is counterclockwise from this. */
    public double cross(Vector other) {
        return x * other.y - y * other.x;
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    public Point toPoint() {
        return new Point(x, y);
    }
}
