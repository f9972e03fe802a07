package org.shearline.engine.mechanics.structure;

import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Edge;
import org.shearline.engine.rules.PierSpan;
import org.shearline.engine.rules.Words;

/** What resists shear as one piece: a segment that counts, or a whole perforated or force-transfer wall. */
public final class Pier implements Part {
    private final PlanWall wall;
    private final PierSpan span;
    private final Edge edge;

    Pier(PlanWall wall, PierSpan span) {
        this.wall = wall;
        this.span = span;
        edge = new Edge(wall.at(span.along().from()), wall.at(span.along().to()));
    }

    public PlanWall wall() {
        return wall;
    }

    public PierSpan span() {
        return span;
    }

    /** Its place in plan, in the direction of its wall. */
    public Edge edge() {
        return edge;
    }

    /** The part of a force along it that acts along an axis. */
    public double cosine(Axis axis) {
        return wall.direction().along(axis);
    }

    /** Its place across an axis. */
    public double across(Axis axis) {
        return edge.middle().along(axis.other());
    }

    @Override
    public String name() {
        return Words.pier(wall.id(), span.number());
    }
}
