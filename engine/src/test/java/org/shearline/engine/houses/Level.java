package org.shearline.engine.houses;

import java.util.List;
import java.util.function.UnaryOperator;

/** A floor or roof, in feet and pounds. The house's loading says which of its loads and weights the model gives. */
record Level(String id, double elevation, Deck deck, Behavior behavior, Weights weights, Forces forces) {
    /** How the deck shares force among the walls. */
    enum Behavior {
        TRIBUTARY,
        SIMPLE_BEAM,
        RIGID,
        ENVELOPE_TRIBUTARY,
        ENVELOPE_SIMPLE_BEAM;

        boolean envelope() {
            return this == ENVELOPE_TRIBUTARY || this == ENVELOPE_SIMPLE_BEAM;
        }

        boolean flexible() {
            return this == TRIBUTARY || this == SIMPLE_BEAM;
        }

        boolean tributary() {
            return this == TRIBUTARY || this == ENVELOPE_TRIBUTARY;
        }
    }

    /** An outline less its openings. */
    record Deck(Outline outline, List<Outline> openings) {
        List<Stretch> cut(Axis axis, double station) {
            List<Stretch> left = outline.cut(axis, station);
            for (Outline opening : openings) {
                for (Stretch hole : opening.cut(axis, station)) {
                    left = left.stream()
                            .flatMap(part -> part.less(hole).stream())
                            .toList();
                }
            }
            return left;
        }
    }

    /** A part with a dead load of its own. */
    record Zone(Outline outline, double dead) {}

    /** A weight that stands at one place. */
    record PointWeight(Place at, double weight) {}

    /** What the level weighs. */
    record Weights(double dead, List<Zone> zones, List<PointWeight> points) {}

    /** Its given forces, at strength level. */
    record Forces(double seismic, double windX, double windY) {}

    Level with(Behavior other) {
        return new Level(id, elevation, deck, other, weights, forces);
    }

    Level with(Forces other) {
        return new Level(id, elevation, deck, behavior, weights, other);
    }

    Level redrawn(UnaryOperator<Outline> redraw, UnaryOperator<Place> move) {
        List<Zone> zones = weights.zones.stream()
                .map(zone -> new Zone(redraw.apply(zone.outline), zone.dead))
                .toList();
        List<PointWeight> points = weights.points.stream()
                .map(point -> new PointWeight(move.apply(point.at), point.weight))
                .toList();
        Deck redrawn = new Deck(
                redraw.apply(deck.outline), deck.openings.stream().map(redraw).toList());
        return new Level(id, elevation, redrawn, behavior, new Weights(weights.dead, zones, points), forces);
    }
}
