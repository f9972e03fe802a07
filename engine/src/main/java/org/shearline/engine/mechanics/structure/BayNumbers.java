package org.shearline.engine.mechanics.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Vector;

/** Gives bays their ids. They count the strips between the lines, so that a strip which is one bay has its number. */
final class BayNumbers {
    private BayNumbers() {}

    /** A strip that holds several bays gives its number to the shortest, and any left over follow the last strip. */
    static void assign(Deck deck, Axis axis, List<WallLine> lines, double lineTolerance, List<Bay> bays) {
        List<Bay> rest = new ArrayList<>(bays);
        rest.sort(Comparator.<Bay>comparingDouble(
                        bay -> Vector.rounded(bay.across().from()))
                .thenComparingDouble(bay -> bay.cells().get(0).first().from()));
        String prefix = deck.id() + "-" + axis.label();
        int number = 0;
        for (Interval strip : strips(deck.outline(), axis, lines, lineTolerance)) {
            number++;
            Optional<Bay> owner = rest.stream()
                    .filter(bay -> bay.across().distanceTo(strip.middle()) == 0)
                    .min(Comparator.<Bay, Boolean>comparing(bay -> bay.bearings().stream()
                                    .anyMatch(end -> end.run().isEmpty()))
                            .thenComparingDouble(bay -> Vector.rounded(bay.length())));
            if (owner.isPresent()) {
                owner.get().assign(prefix + number);
                rest.remove(owner.get());
            }
        }
        for (Bay bay : rest) {
            number++;
            bay.assign(prefix + number);
        }
    }

    private static List<Interval> strips(Outline outline, Axis axis, List<WallLine> lines, double lineTolerance) {
        List<Double> places =
                new ArrayList<>(lines.stream().map(WallLine::position).toList());
        if (places.isEmpty()) {
            return List.of();
        }
        double margin = Math.max(lineTolerance + 10 * Vector.HAIR, Vector.NEAR);
        if (places.get(0) - outline.min(axis.other()) > margin) {
            places.add(0, outline.min(axis.other()));
        }
        if (outline.max(axis.other()) - places.get(places.size() - 1) > margin) {
            places.add(outline.max(axis.other()));
        }
        return IntStream.range(1, places.size())
                .mapToObj(i -> new Interval(places.get(i - 1), places.get(i)))
                .toList();
    }
}
