package org.shearline.engine.mechanics.building;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.model.Axis;
import org.shearline.api.model.Wall;
import org.shearline.engine.mechanics.wall.PlacedWall;
import org.shearline.engine.mechanics.wall.Placement;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.tables.Findings;

/** A wall as it stands in plan. */
record PlanWall(Wall wall, int index, Vector start, Vector direction) {
    /** A wall within half a degree of an axis is parallel to it. */
    private static final double PARALLEL = Math.toRadians(0.5);

    static PlanWall of(Wall wall, int index) {
        return new PlanWall(
                wall,
                index,
                Vector.of(wall.at().orElseThrow()),
                Vector.at(wall.angle().orElseThrow()));
    }

    String id() {
        return wall.id();
    }

    double length() {
        return wall.length().base();
    }

    Vector end() {
        return start.plus(direction.times(length()));
    }

    Vector middle() {
        return start.plus(direction.times(length() / 2));
    }

    /** The axis that it runs along, unless it is skewed. */
    Optional<Axis> axis() {
        return Stream.of(Axis.values())
                .filter(axis -> Math.abs(direction.along(axis.other())) < PARALLEL)
                .findFirst();
    }

    Interval extent(Axis axis) {
        return new Interval(
                Math.min(start.along(axis), end().along(axis)), Math.max(start.along(axis), end().along(axis)));
    }

    boolean isParallelTo(PlanWall other) {
        return Math.abs(direction.cross(other.direction)) < 2 * PARALLEL;
    }

    /** On its own, as for a trial. */
    PlacedWall alone(boolean sharesLine) {
        return new PlacedWall(
                wall, index, new Placement(List.of(), Optional.empty(), true, sharesLine, Optional.empty()));
    }

    Findings findings() {
        return alone(false).findings();
    }
}
