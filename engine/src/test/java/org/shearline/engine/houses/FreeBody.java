package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shearline.engine.houses.LevelLoad.Force;
import org.shearline.engine.houses.Slices.Strip;

/**
 * A connected piece of deck on one side of a straight cut, with the sum of the forces on it and their moment about the
 * cut. The side is -1 before the cut and 1 beyond it. The edges are where the cut parts it from the rest. It is free if no run holds it.
 */
record FreeBody(int cut, double station, int side, List<Stretch> edges, double force, double moment, boolean free) {
    /** Every such piece at every cut. A couple may act on each strip as well as the forces. */
    static List<FreeBody> all(LoadedDeck deck, List<Force> forces, ToDoubleFunction<Strip> couple) {
        Slices slices = deck.slices();
        List<Tie> ties = deck.runs().stream()
                .map(run -> new Tie(run.band(), run.reach()))
                .toList();
        List<FreeBody> bodies = new ArrayList<>();
        for (int side : List.of(-1, 1)) {
            Sums sums = new Sums(slices, forces, couple);
            int count = slices.stations.size() - 1;
            for (int step = 0; step < count; step++) {
                int slice = side < 0 ? step : count - 1 - step;
                for (Strip strip : slices.slice(slice)) {
                    slices.touching(strip, slice + side).forEach(behind -> sums.join(strip, behind));
                }
                ties.forEach(tie -> tie.join(slices.slice(slice), sums));
                addCut(bodies, slices, sums, slice, side);
            }
        }
        return bodies;
    }

    private static void addCut(List<FreeBody> bodies, Slices slices, Sums sums, int slice, int side) {
        Map<Integer, List<Stretch>> edges = new LinkedHashMap<>();
        for (Strip strip : slices.slice(slice)) {
            for (Strip ahead : slices.touching(strip, slice - side)) {
                edges.computeIfAbsent(sums.body(strip.number()), body -> new ArrayList<>())
                        .add(strip.along().common(ahead.along()));
            }
        }
        int cut = side < 0 ? slice + 1 : slice;
        double station = slices.stations.get(cut);
        edges.forEach((body, parted) -> bodies.add(new FreeBody(
                cut,
                station,
                side,
                parted,
                sums.force[body],
                sums.moment[body] - sums.force[body] * station,
                !sums.held[body])));
    }

    /** A run ties together the deck along it, as on the two sides of an opening. */
    private record Tie(Stretch band, Stretch reach) {
        void join(List<Strip> slice, Sums sums) {
            Strip last = null;
            for (Strip strip : slice) {
                if (band.distanceTo(strip.stations().middle()) == 0
                        && strip.along().overlap(reach) > 0) {
                    sums.join(strip, last == null ? strip : last);
                    sums.held[sums.body(strip.number())] = true;
                    last = strip;
                }
            }
        }
    }

    /** The forces on strips, summed as the strips are joined. Moments are about station zero. */
    private static final class Sums {
        private final int[] joinedTo;
        private final double[] force;
        private final double[] moment;
        private final boolean[] held;

        Sums(Slices slices, List<Force> forces, ToDoubleFunction<Strip> couple) {
            joinedTo = IntStream.range(0, slices.strips.size()).toArray();
            force = new double[joinedTo.length];
            held = new boolean[joinedTo.length];
            moment = slices.strips.stream().mapToDouble(couple).toArray();
            for (Force each : forces) {
                force[each.strip().number()] += each.amount();
                moment[each.strip().number()] += each.amount() * each.station();
            }
        }

        int body(int strip) {
            int body = strip;
            while (joinedTo[body] != body) {
                body = joinedTo[body];
            }
            return body;
        }

        void join(Strip one, Strip other) {
            int from = body(one.number());
            int to = body(other.number());
            if (from != to) {
                joinedTo[from] = to;
                force[to] += force[from];
                moment[to] += moment[from];
                held[to] |= held[from];
            }
        }
    }
}
