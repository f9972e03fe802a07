package org.shearline.engine.mechanics.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;

/** A connected stretch of a wall line along or through a deck, with a pier under it. */
public final class Run implements Part {
    private final WallLine line;
    private final int number;
    private final List<Pier> piers;
    private final Interval extent;
    private final double position;

    /** The number tells it from the other runs of its line, and is 0 if there are none. */
    Run(WallLine line, int number, List<Pier> piers, Interval extent) {
        this.line = line;
        this.number = number;
        this.piers = piers;
        this.extent = extent;
        position = WallLine.position(line.axis(), piers);
    }

    public WallLine line() {
        return line;
    }

    public Axis axis() {
        return line.axis();
    }

    public List<Pier> piers() {
        return piers;
    }

    /** How far the deck goes along it. */
    public Interval extent() {
        return extent;
    }

    /** Where it is, across its axis. */
    public double position() {
        return position;
    }

    /** From its first pier to its last, across its axis. It has a length only where the line jogs. */
    public Interval jog() {
        return WallLine.spread(axis(), piers);
    }

    /** "A", or "A.2" for one of several on a line. */
    public String label() {
        return line.name() + (number == 0 ? "" : "." + number);
    }

    /** The part that it adds to the ids of its values. */
    public String id() {
        return line.id() + ".run" + Math.max(1, number);
    }

    @Override
    public String name() {
        return "line " + label();
    }

    /** How far a pier of the story above is from the nearest of its own, from middle to edge. */
    double gapTo(Pier upper) {
        return piers.stream()
                .mapToDouble(pier -> Math.hypot(
                        pier.edge()
                                .extent(axis())
                                .distanceTo(upper.edge().middle().along(axis())),
                        pier.across(axis()) - upper.across(axis())))
                .min()
                .orElseThrow();
    }

    /** Whether a pier of the story above stands on it. However lines are grouped, that takes a wall in the same plane. */
    boolean carries(Pier upper) {
        double middle = upper.edge().middle().along(axis());
        ToDoubleFunction<Pier> gap = pier -> pier.edge().extent(axis()).distanceTo(middle);
        double nearest = piers.stream().mapToDouble(gap).min().orElseThrow();
        // A pier may reach past the deck, as beside a stair.
        if (!upper.wall().axis().equals(Optional.of(axis()))
                || Math.min(nearest, extent.distanceTo(middle)) > Vector.NEAR) {
            return false;
        }
        return piers.stream()
                .filter(pier -> gap.applyAsDouble(pier) < nearest + Vector.HAIR)
                .anyMatch(pier -> Math.abs(pier.across(axis()) - upper.across(axis())) <= Vector.NEAR);
    }
}
