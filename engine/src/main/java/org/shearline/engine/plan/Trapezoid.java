package org.shearline.engine.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.shearline.api.model.Axis;

/**
 * A piece of a plan between two sections. A section runs along a force, and has its place across that force.
 *
 * @param across from the first section to the second
 * @param first what it takes in of the first section, and likewise second
 */
public record Trapezoid(Interval across, Interval first, Interval second) {
    public static Trapezoid box(Interval across, Interval along) {
        return new Trapezoid(across, along, along);
    }

    /** What it takes in of the section at a place. */
    public Interval section(double place) {
        double share = (place - across.from()) / across.length();
        return new Interval(
                first.from() + share * (second.from() - first.from()), first.to() + share * (second.to() - first.to()));
    }

    public double area() {
        return (first.length() + second.length()) / 2 * across.length();
    }

    /** Whether another starts where this ends, with a length of section in common. */
    public boolean leadsTo(Trapezoid next) {
        return Math.abs(across.to() - next.across.from()) < Vector.HAIR && second.overlaps(next.first);
    }

    /** How far a place is outside it, measured square to the plan's axes; zero within. */
    public double distanceTo(double along, double place) {
        return new Vector(
                        across.distanceTo(place), section(across.nearest(place)).distanceTo(along))
                .norm();
    }

    public List<Vector> corners(Axis force) {
        return List.of(
                Vector.on(force, first.from(), across.from()),
                Vector.on(force, first.to(), across.from()),
                Vector.on(force, second.to(), across.to()),
                Vector.on(force, second.from(), across.to()));
    }

    /** What the two have in common. It is cut wherever their sides cross. */
    public List<Trapezoid> intersection(Trapezoid other) {
        if (!across.overlaps(other.across)) {
            return List.of();
        }
        Interval both = across.intersection(other.across);
        TreeSet<Double> stations = new TreeSet<>(List.of(both.from(), both.to()));
        List<ToDoubleFunction<Interval>> sides = List.of(Interval::from, Interval::to);
        for (ToDoubleFunction<Interval> mine : sides) {
            for (ToDoubleFunction<Interval> theirs : sides) {
                DoubleUnaryOperator gap =
                        place -> mine.applyAsDouble(section(place)) - theirs.applyAsDouble(other.section(place));
                double start = gap.applyAsDouble(both.from());
                double end = gap.applyAsDouble(both.to());
                if (start * end < 0 && Math.min(Math.abs(start), Math.abs(end)) > Vector.HAIR) {
                    stations.add(both.from() + both.length() * start / (start - end));
                }
            }
        }
        List<Trapezoid> parts = new ArrayList<>();
        double from = both.from();
        for (double to : stations.tailSet(from, false)) {
            Trapezoid part = new Trapezoid(
                    new Interval(from, to),
                    section(from).intersection(other.section(from)),
                    section(to).intersection(other.section(to)));
            if (to - from > Vector.HAIR && part.first.length() + part.second.length() > 2 * Vector.HAIR) {
                parts.add(part);
            }
            from = to;
        }
        return parts;
    }

    /** Its part within a stretch along the force. */
    public List<Trapezoid> within(Interval along) {
        return intersection(box(across, along));
    }

    /** Sorts pieces into the groups that hang together. */
    public static List<List<Trapezoid>> connected(Collection<Trapezoid> pieces) {
        List<Trapezoid> rest = new ArrayList<>(pieces);
        List<List<Trapezoid>> groups = new ArrayList<>();
        while (!rest.isEmpty()) {
            List<Trapezoid> group = new ArrayList<>(List.of(rest.remove(0)));
            for (int i = 0; i < group.size(); i++) {
                Trapezoid member = group.get(i);
                List<Trapezoid> joined = rest.stream()
                        .filter(other -> member.leadsTo(other) || other.leadsTo(member))
                        .toList();
                group.addAll(joined);
                rest.removeAll(joined);
            }
            groups.add(group);
        }
        return groups;
    }

    /** The unbranched row of pieces that this is in, from first to last. */
    public List<Trapezoid> rowAmong(List<Trapezoid> pieces) {
        Deque<Trapezoid> row = new ArrayDeque<>(List.of(this));
        extend(this, pieces, Trapezoid::leadsTo, row::addLast);
        extend(this, pieces, (one, other) -> other.leadsTo(one), row::addFirst);
        return List.copyOf(row);
    }

    private static void extend(
            Trapezoid end, List<Trapezoid> pieces, BiPredicate<Trapezoid, Trapezoid> leads, Consumer<Trapezoid> add) {
        List<Trapezoid> next =
                pieces.stream().filter(other -> leads.test(end, other)).toList();
        if (next.size() == 1
                && pieces.stream()
                                .filter(other -> leads.test(other, next.get(0)))
                                .count()
                        == 1) {
            add.accept(next.get(0));
            extend(next.get(0), pieces, leads, add);
        }
    }
}
