package org.shearline.engine.plan;

import java.util.List;
import java.util.stream.DoubleStream;
import org.shearline.api.model.Axis;

/** A straight stretch in plan. As a side of a region, it has the region on its right. */
public record Edge(Vector from, Vector to) {
    public double length() {
        return to.minus(from).norm();
    }

    /** The place at a share of its length. */
    public Vector at(double share) {
        return from.plus(to.minus(from).times(share));
    }

    public Vector middle() {
        return at(0.5);
    }

    /** The unit vector to its left, which points out of a region. */
    public Vector outward() {
        return new Vector(from.y() - to.y(), to.x() - from.x()).times(1 / length());
    }

    public Interval extent(Axis axis) {
        return Interval.between(from.along(axis), to.along(axis));
    }

    /** The share of its length at which a place lies abreast of it. */
    public double shareAt(Vector place) {
        Vector along = to.minus(from);
        return place.minus(from).dot(along) / along.dot(along);
    }

    /** The stretches of its length, as shares, that some cuts leave. Cuts beyond its ends count for nothing. */
    public List<Interval> cutAt(DoubleStream shares) {
        double length = length();
        return new Interval(0, length)
                .cutAt(shares.map(share -> share * length)).stream()
                        .map(part -> new Interval(part.from() / length, part.to() / length))
                        .toList();
    }

    public Edge part(Interval shares) {
        return new Edge(at(shares.from()), at(shares.to()));
    }
}
