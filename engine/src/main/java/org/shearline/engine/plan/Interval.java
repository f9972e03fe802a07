package org.shearline.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch along an axis of the plan, in meters. */
public record Interval(double from, double to) {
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
        return Math.min(to, other.to) - Math.max(from, other.from) > Vector.HAIR;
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
}
