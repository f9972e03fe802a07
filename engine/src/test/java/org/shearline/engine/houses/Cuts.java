package org.shearline.engine.houses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.shearline.engine.houses.House.Loading;
import org.shearline.engine.houses.Level.Behavior;
import org.shearline.engine.houses.Margins.Demand;

/** Statics by brute force, from the model's loads and the reported shears of the piers. */
final class Cuts implements Property {
    /** The least that must be compared in an average house, and the least median of need over demand. */
    private record Teeth(Demand demand, int cuts, double closeness) {}

    private static final List<Teeth> TEETH = List.of(
            new Teeth(Demand.BAY_SHEAR, 1000, 0.75),
            new Teeth(Demand.BAY_CHORD, 1000, 0.75),
            new Teeth(Demand.COLLECTOR, 1000, 0.85),
            new Teeth(Demand.PIER_SHEAR, 20, 0.9),
            new Teeth(Demand.PIER_SHEATHING, 400, 0.9),
            new Teeth(Demand.HOLD_DOWN, 20, 0.85),
            new Teeth(Demand.POST, 40, 0.8));

    private final long[] cuts = new long[Demand.values().length];
    private final Map<Demand, List<Double>> shares = new EnumMap<>(Demand.class);

    @Override
    public void assertEnoughWasCompared() {
        for (Teeth teeth : TEETH) {
            assertThat(cuts[teeth.demand.ordinal()])
                    .as("cuts for %s", teeth.demand)
                    .isGreaterThan((long) teeth.cuts * RandomHousesTest.HOUSES);
            assertThat(median(teeth.demand))
                    .as("need over demand for %s", teeth.demand)
                    .isGreaterThan(teeth.closeness);
        }
    }

    @Override
    public void tryOn(Trial trial) {
        List<Loading> known = List.of(Loading.GIVEN, Loading.DECK_WEIGHTS);
        House usual = RandomHouse.of(trial.seed);
        House house = known.contains(usual.basis().loading()) ? usual : RandomHouse.of(trial.seed, known);
        Results results = trial.run("house", house);
        if (!results.stands()) {
            return;
        }
        Margins margins = new Margins();
        for (LoadCase loadCase : LoadCase.all(results)) {
            new PierCuts(loadCase, margins).compare();
            for (Level level : house.levels()) {
                LoadedDeck.of(loadCase, level).ifPresent(deck -> {
                    double net = deck.forces().stream()
                            .mapToDouble(LevelLoad.Force::amount)
                            .sum();
                    if (!(Math.abs(net) < 1e-6 * deck.pushed())) {
                        trial.fault("The piers leave %.1f lb on %s, %s", net, level.id(), loadCase);
                    }
                    new BayCuts(deck, results).compare(margins);
                    RunCuts.compare(deck, margins);
                });
            }
        }
        compareAsBeams(trial, results, margins);
        margins.report(trial);
        count(margins);
    }

    /** A tributary deck must be checked as beams too. One of them is run again as such, for its reactions. */
    private static void compareAsBeams(Trial trial, Results results, Margins margins) {
        House house = results.house();
        List<Level> tributary = house.levels().stream()
                .filter(level -> level.behavior().tributary())
                .toList();
        if (tributary.isEmpty()) {
            return;
        }
        Level chosen = new Dice(-trial.seed).oneOf(tributary);
        Level beams = chosen.with(chosen.behavior().envelope() ? Behavior.ENVELOPE_SIMPLE_BEAM : Behavior.SIMPLE_BEAM);
        List<Level> levels = house.levels().stream()
                .map(level -> level.equals(chosen) ? beams : level)
                .toList();
        LoadCase.all(trial.run("beams", house.with(levels, house.walls()))).stream()
                .filter(loadCase -> !loadCase.envelopesRigid())
                .flatMap(loadCase -> LoadedDeck.of(loadCase, beams).stream())
                .forEach(deck -> new BayCuts(deck, results).compare(margins));
    }

    private synchronized void count(Margins margins) {
        for (Demand demand : Demand.values()) {
            cuts[demand.ordinal()] += margins.cuts[demand.ordinal()];
        }
        margins.tightest
                .values()
                .forEach(cut -> shares.computeIfAbsent(cut.demand(), demand -> new ArrayList<>())
                        .add(cut.share()));
    }

    private double median(Demand demand) {
        List<Double> sorted =
                shares.getOrDefault(demand, List.of(0.0)).stream().sorted().toList();
        return sorted.get(sorted.size() / 2);
    }
}
