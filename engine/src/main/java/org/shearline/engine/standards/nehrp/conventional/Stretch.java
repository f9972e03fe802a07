package org.shearline.engine.standards.nehrp.conventional;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.units.Quantity;
import org.shearline.engine.plan.Vector;

/** A part of a line, in meters. Its ends may be given in either order. */
record Stretch(double low, double high) {
    Stretch(double low, double high) {
        this.low = Math.min(low, high);
        this.high = Math.max(low, high);
    }

    static Stretch of(Quantity start, Quantity length) {
        return new Stretch(start.base(), start.base() + length.base());
    }

    /** The stretches between neighboring stations. */
    static List<Stretch> between(Stream<Double> stations) {
        List<Double> sorted = stations.sorted().toList();
        return IntStream.range(1, sorted.size())
                .mapToObj(i -> new Stretch(sorted.get(i - 1), sorted.get(i)))
                .filter(stretch -> stretch.length() > Vector.HAIR)
                .toList();
    }

    double length() {
        return high - low;
    }

    double middle() {
        return (low + high) / 2;
    }

    /** Two places just within its ends, where whatever varies linearly along it is at its extremes. */
    List<Double> extremes() {
        return List.of(low + Vector.HAIR / 1e4, high - Vector.HAIR / 1e4);
    }

    /** Whether a place is in it, once it is lengthened at each end by a margin. */
    boolean holds(double place, double margin) {
        return distanceTo(place) <= margin;
    }

    /** Negative within it. */
    double distanceTo(double place) {
        return Math.max(low - place, place - high);
    }

    double overlap(Stretch other) {
        return Math.max(0, Math.min(high, other.high) - Math.max(low, other.low));
    }

    /** The least stretch that holds both. */
    Stretch through(Stretch other) {
        return new Stretch(Math.min(low, other.low), Math.max(high, other.high));
    }
}
