package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shearline.engine.houses.Margins.Cut;
import org.shearline.engine.houses.Margins.Demand;
import org.shearline.engine.houses.Slices.Strip;

/** Cuts a deck along the force, and asks whether the bays that are cut were checked for what crosses there. */
final class BayCuts {
    private static final double NOISE = 1e-4;
    private static final double ASIDE = 1e-4;

    /** A cut, for a message. */
    private record Where(FreeBody body, LoadCase loadCase) {
        @Override
        public String toString() {
            return "at station %.2f across %s, side %d, %s"
                    .formatted(body.station(), body.edges(), body.side(), loadCase);
        }
    }

    private final LoadedDeck deck;
    private final Results checked;
    private final List<Bay> bays;
    private final List<Stretch> unread = new ArrayList<>();
    private final double noise;
    private final double slack;

    /** The demands may be those of another calculation of the same plan than the reactions are. */
    BayCuts(LoadedDeck deck, Results checked) {
        this.deck = deck;
        this.checked = checked;
        Axis axis = deck.slices().axis;
        bays = deck.bays();
        noise = NOISE * deck.pushed();
        slack = deck.loadCase().isRigid(deck.level()) ? unplacedMoment(deck) : 0;
        // A bay's depth is read a foot from its run, and a cut through a pier leaves it on neither side.
        deck.runs()
                .forEach(run -> unread.add(
                        new Stretch(run.band().from() + 2 * ASIDE, run.band().to() - 2 * ASIDE)));
        deck.piers().stream()
                .filter(force -> force.run().isEmpty())
                .forEach(force -> unread.add(force.pier().stations(axis)));
    }

    /**
     * The moment whose place on a rigid deck statics leaves open: that of piers a little to one side of their run, and
     * the part of the couple of the cross walls that lies on a foot of overhang at each end.
     */
    private static double unplacedMoment(LoadedDeck deck) {
        Axis axis = deck.slices().axis;
        double aside = deck.piers().stream()
                .mapToDouble(each -> Math.abs(each.force().amount()
                        * (axis.station(each.pier().middle()) - each.force().station())))
                .sum();
        return aside
                + 2
                        * Math.abs(deck.couple())
                        / deck.level().deck().outline().stations(axis).length();
    }

    void compare(Margins margins) {
        boolean rigid = deck.loadCase().isRigid(deck.level());
        // Tributary reactions leave a moment over, so they give no moment diagram.
        boolean moments = rigid || !deck.level().behavior().tributary();
        // With no span, the couple of the walls across the force has no stated place but at a run.
        boolean placed = !rigid || bays.stream().anyMatch(Bay::joinsRuns);
        for (FreeBody body : FreeBody.all(deck, deck.forces(), rigid ? crossWalls() : strip -> 0)) {
            if (unread.stream().noneMatch(stations -> stations.distanceTo(body.station()) < ASIDE)) {
                compare(margins, body, moments && (placed || body.free()));
            }
        }
    }

    /**
     * Under a rigid deck the walls across the force take the couple that is left. The spans share it by area, and each
     * takes its share evenly along its length.
     */
    private ToDoubleFunction<Strip> crossWalls() {
        Slices slices = deck.slices();
        double[] shares = new double[slices.strips.size()];
        for (Bay span : bays.stream().filter(Bay::joinsRuns).toList()) {
            double[] depths = slices.strips.stream()
                    .mapToDouble(strip -> depth(span, strip))
                    .toArray();
            double area = slices.sum(
                    strip -> depths[strip.number()] * strip.stations().length());
            double length = span.plan().stations(slices.axis).length();
            for (Strip strip : slices.strips) {
                if (depths[strip.number()] > 0) {
                    double whole = slices.slice(strip.slice()).stream()
                            .mapToDouble(each -> depths[each.number()])
                            .sum();
                    shares[strip.number()] +=
                            area * strip.stations().length() / length * depths[strip.number()] / whole;
                }
            }
        }
        double all = slices.sum(strip -> shares[strip.number()]);
        double couple = deck.couple();
        return strip -> all == 0 ? 0 : -couple * shares[strip.number()] / all;
    }

    private static double depth(Bay bay, Strip strip) {
        return bay.within(strip.stations().middle(), List.of(strip.along())).stream()
                .mapToDouble(Stretch::length)
                .sum();
    }

    private long baysAt(FreeBody body, int side) {
        return bays.stream()
                .filter(bay ->
                        !bay.within(body.station() + side * ASIDE, body.edges()).isEmpty())
                .count();
    }

    private void compare(Margins margins, FreeBody body, boolean moments) {
        Load load = deck.loadCase().load();
        List<String> ids = new ArrayList<>();
        double shear = 0;
        double moment = 0;
        double depths = 0;
        double levers = 0;
        // Where a wing hangs on another bay, the cut at its root is the wing's, whichever side is summed.
        int side = baysAt(body, -body.side()) > baysAt(body, body.side()) ? -body.side() : body.side();
        for (Bay bay : bays) {
            List<Stretch> parts = bay.within(body.station() + side * ASIDE, body.edges());
            if (!parts.isEmpty()) {
                double depth = parts.stream().mapToDouble(Stretch::length).sum();
                double lever = parts.get(parts.size() - 1).to() - parts.get(0).from();
                String id = bay.id() + "." + load.id;
                ids.add(id);
                shear += checked.value(id + ".unitShear") * depth;
                moment += checked.value(id + ".chordForce") * lever;
                depths += depth;
                levers += lever;
            }
        }
        // Each is put as a mean over the bays that are cut, which for one bay is the figure in the report.
        depths = ids.isEmpty() ? 1 : depths;
        levers = ids.isEmpty() ? 1 : levers;
        String id = ids.isEmpty() ? "no bay of " + deck.level().id() : String.join(" + ", ids);
        double factor = deck.scale() * checked.house().methodFactor(load);
        Where where = new Where(body, deck.loadCase());
        margins.add(
                id + ".unitShear",
                new Cut(
                        Demand.BAY_SHEAR,
                        factor * Math.abs(body.force()) / depths,
                        shear / depths,
                        noise / depths,
                        where));
        if (moments) {
            margins.add(
                    id + ".chordForce",
                    new Cut(
                            Demand.BAY_CHORD,
                            factor * Math.abs(body.moment()) / levers,
                            moment / levers,
                            10 * noise + (body.free() ? 0 : factor * slack / levers),
                            where));
        }
    }
}
