package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shearline.engine.houses.LevelLoad.Force;
import org.shearline.engine.houses.LoadedDeck.PierForce;
import org.shearline.engine.houses.Margins.Cut;
import org.shearline.engine.houses.Margins.Demand;

/** Cuts each run across, and sums what the deck and the piers put into one end of it. */
final class RunCuts {
    private static final double STEP = 0.125;
    private static final double NOISE = 0.005;

    /** A force that is spread evenly along a part of a run. */
    private record Drag(Stretch along, double force) {}

    private RunCuts() {}

    static void compare(LoadedDeck deck, Margins margins) {
        for (Run run : deck.runs()) {
            drags(deck, run).ifPresent(drags -> compare(deck, run, drags, margins));
        }
    }

    private static void compare(LoadedDeck deck, Run run, List<Drag> drags, Margins margins) {
        String id = run.id(deck.loadCase().load()) + ".collector";
        double checked = deck.loadCase().results().value(id);
        double noise = 1
                + NOISE
                        * drags.stream()
                                .mapToDouble(drag -> Math.abs(drag.force))
                                .sum();
        Stretch reach = run.reach();
        for (double at = reach.from(); at < reach.to(); at += STEP) {
            double force = 0;
            for (Drag drag : drags) {
                force += drag.force * drag.along.shareBefore(at);
            }
            margins.add(
                    id,
                    new Cut(
                            Demand.COLLECTOR,
                            Math.abs(force) * deck.scale(),
                            checked,
                            noise,
                            List.of(at, deck.loadCase())));
        }
    }

    /**
     * Each piece of deck beside a run hands it the sum of its own forces. Statics gives that only if the piece meets
     * the run's line along one edge, so there are none for a run that is part of a loop.
     */
    private static Optional<List<Drag>> drags(LoadedDeck deck, Run run) {
        List<Drag> drags = new ArrayList<>();
        List<Force> others = new ArrayList<>(deck.own());
        for (PierForce pier : deck.piers()) {
            if (pier.run().equals(Optional.of(run))) {
                drags.add(new Drag(pier.pier().along(run.axis()), pier.force().amount()));
            } else {
                others.add(pier.force());
            }
        }
        Stretch reach = run.reach();
        Stretch band = run.band();
        boolean crossedBySkewedPier = deck.piers().stream()
                .anyMatch(pier -> pier.pier().stations(run.axis()).overlap(band) > 1e-6);
        if (crossedBySkewedPier || deck.runs().stream().anyMatch(other -> crowds(other, run))) {
            return Optional.empty();
        }
        List<Drag> edges = new ArrayList<>();
        for (FreeBody body : FreeBody.all(deck, others, strip -> 0)) {
            boolean beside = Math.abs(body.station() - (body.side() < 0 ? band.from() : band.to())) < 1e-5;
            if (beside && body.edges().stream().anyMatch(edge -> edge.overlap(reach) > 0)) {
                if (body.edges().size() > 1 || isParted(deck, body)) {
                    return Optional.empty();
                }
                edges.add(new Drag(body.edges().get(0), body.force()));
                drags.add(new Drag(body.edges().get(0), body.force() + nearTheRun(others, run, body)));
            }
        }
        // What is left is the load on an overhang of a foot or less, which is part of the span behind it.
        double left = -drags.stream().mapToDouble(Drag::force).sum();
        if (edges.size() == 1) {
            drags.add(new Drag(edges.get(0).along, left));
        } else if (edges.isEmpty()
                || Math.abs(left)
                        > NOISE
                                * drags.stream()
                                        .mapToDouble(drag -> Math.abs(drag.force))
                                        .sum()) {
            return Optional.empty();
        }
        return Optional.of(drags);
    }

    /** How bays side by side share a force is not a matter of statics alone. */
    private static boolean isParted(LoadedDeck deck, FreeBody body) {
        return deck.bays().stream()
                        .filter(bay -> !bay.within(body.station(), body.edges()).isEmpty())
                        .count()
                > 1;
    }

    /** Between runs less than 4 ft apart, the deck is cut nearer to each than this test cuts it. */
    private static boolean crowds(Run other, Run run) {
        return !other.equals(run)
                && other.band()
                                .overlap(new Stretch(
                                        run.band().from() - 2, run.band().to() + 2))
                        > 0
                && other.reach().overlap(run.reach()) > 0;
    }

    /** The load between a run and the cut that is made a foot from it. */
    private static double nearTheRun(List<Force> forces, Run run, FreeBody body) {
        Stretch band = Stretch.between(run.station(), body.station());
        Stretch edge = body.edges().get(0);
        return forces.stream()
                .filter(force -> band.distanceTo(force.strip().stations().middle()) == 0)
                .mapToDouble(force -> force.amount()
                        * edge.overlap(force.strip().along())
                        / force.strip().along().length())
                .sum();
    }
}
