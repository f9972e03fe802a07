package org.shearline.engine.mechanics.structure;

import java.util.List;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Interval;

/**
 * The walls of one story that stand on one grid line.
 *
 * @param axis the direction that they run in, and that of the force which they resist
 */
public record WallLine(Axis axis, String name, List<Pier> piers) {
    /** The part that it adds to the ids of its values. */
    public String id() {
        return "line" + name;
    }

    /** Where it is, across its axis. */
    public double position() {
        return position(axis, piers);
    }

    /** The mean place of some piers, by length. */
    static double position(Axis axis, List<Pier> piers) {
        return piers.stream()
                        .mapToDouble(pier -> pier.across(axis) * pier.edge().length())
                        .sum()
                / piers.stream().mapToDouble(pier -> pier.edge().length()).sum();
    }

    /** From the first of some piers to the last, across an axis. */
    static Interval spread(Axis axis, List<Pier> piers) {
        return Interval.around(piers.stream()
                .map(pier -> new Interval(pier.across(axis), pier.across(axis)))
                .toList());
    }
}
