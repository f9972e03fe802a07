package org.shearline.engine.mechanics.deck;

import java.util.List;
import java.util.Optional;
import org.shearline.api.model.Axis;
import org.shearline.engine.mechanics.structure.Part;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.plan.Interval;

/**
 * A force that enters a run evenly along some stretches of it. What a pier below takes out is negative.
 *
 * @param from the bay or pier that it comes from; empty for the weight of a wall along the run
 * @param place across the force
 */
public record Drag(Source source, Optional<Part> from, List<Interval> along, double place, double force) {
    /** Where a force comes from. */
    public enum Source {
        DECK,
        ABOVE,
        BELOW
    }

    /** The force of a pier, along the axis of its run. */
    public static Drag of(Source source, Pier pier, Axis axis, double force) {
        return new Drag(source, Optional.of(pier), List.of(pier.edge().extent(axis)), pier.across(axis), force);
    }

    double lengthBefore(double at) {
        return along.stream().mapToDouble(part -> part.lengthBefore(at)).sum();
    }
}
