package org.shearline.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** A stretch along an axis of the plan, in meters. */
public record Interval(double from, double to) {
    /** Further each way than any plan reaches. */
    public static final Interval EVERYWHERE = new Interval(-1e7, 1e7);

    /** The stretch between two places in either order. */
    public static Interval between(double one, double other) {
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    /** The least stretch that holds one or more others. */
    public static Interval around(List<Interval> intervals) {
        Interval all = intervals.get(0);
        for (Interval each : intervals) {
            all = new Interval(Math.min(all.from, each.from), Math.max(all.to, each.to));
        }
        return all;
    }

    public static double lengthOf(List<Interval> intervals) {
        double length = 0;
        for (Interval each : intervals) {
            length += each.length();
        }
        return length;
    }

    /** The length that the two have in common or, if they have none, the gap between them as a negative length. */
    public double overlap(Interval other) {
        return Math.min(to, other.to) - Math.max(from, other.from);
    }

    public Interval intersection(Interval other) {
        return new Interval(Math.max(from, other.from), Math.min(to, other.to));
    }

    /** The place within it that is nearest to another. */
    public double nearest(double place) {
        return Math.max(from, Math.min(to, place));
    }

    public double distanceTo(double place) {
        return Math.abs(place - nearest(place));
    }

    public Interval widened(double margin) {
        return new Interval(from - margin, to + margin);
    }

    public double middle() {
        return (from + to) / 2;
    }

    public double length() {
        return to - from;
    }

    /** How much of it lies before a place. */
    public double lengthBefore(double place) {
        return Math.max(0, Math.min(to, place) - from);
    }

    public boolean overlaps(Interval other) {
        return overlap(other) > Vector.HAIR;
    }

    /** The same stretches from low to high, with those that touch made one. */
    public static List<Interval> merged(List<Interval> intervals) {
        List<Interval> merged = new ArrayList<>();
        for (Interval next : intervals.stream()
                .sorted(Comparator.comparingDouble(Interval::from))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && next.from <= merged.get(last).to + Vector.HAIR) {
                merged.set(last, new Interval(merged.get(last).from, Math.max(merged.get(last).to, next.to)));
            } else {
                merged.add(next);
            }
        }
        return merged;
    }

    /** The stretches that some cuts leave. Cuts beyond its ends count for nothing. */
    public List<Interval> cutAt(DoubleStream places) {
        List<Interval> parts = new ArrayList<>();
        double start = from;
        for (double cut : places.sorted().toArray()) {
            if (cut - start > Vector.HAIR && to - cut > Vector.HAIR) {
                parts.add(new Interval(start, cut));
                start = cut;
            }
        }
        parts.add(new Interval(start, to));
        return parts;
    }

    /** The stretches that lie in both lists. */
    public static List<Interval> common(List<Interval> first, List<Interval> second) {
        return first.stream()
                .flatMap(one -> second.stream().filter(one::overlaps).map(one::intersection))
                .toList();
    }
}
