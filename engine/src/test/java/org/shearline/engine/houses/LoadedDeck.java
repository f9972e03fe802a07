package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.engine.houses.LevelLoad.Force;

/**
 * A deck in one load case, with every force that acts on it along the load: its own, and those of the piers above and
 * below. Its scale brings them all to the deck's design force.
 */
record LoadedDeck(
        LoadCase loadCase,
        Level level,
        Slices slices,
        List<Run> runs,
        List<Bay> bays,
        List<Force> own,
        List<PierForce> piers,
        double scale) {
    /** What a pier does to the deck, and the run through which it does that, if any. */
    record PierForce(Pier pier, Optional<Run> run, Force force) {}

    /** There is none where the results do not state the reactions to the force that the deck is designed for. */
    static Optional<LoadedDeck> of(LoadCase loadCase, Level level) {
        Results results = loadCase.results();
        Axis axis = loadCase.axis();
        Optional<Map<Pier, Double>> below = loadCase.shears(level);
        Optional<Map<Pier, Double>> above = loadCase.shearsFromAbove(level);
        if (below.isEmpty() || above.isEmpty()) {
            return Optional.empty();
        }
        double force = LevelLoad.total(results, level, loadCase.load(), axis);
        String designForce = level.id() + "." + loadCase.load().id + "." + axis.id + ".diaphragmForce";
        double scale = results.first(designForce).orElse(force) / force;
        if (Math.abs(scale - 1) > 1e-9 && !above.get().isEmpty()) {
            return Optional.empty();
        }
        List<Run> runs = Run.all(results, level).stream()
                .filter(run -> run.axis() == axis)
                .toList();
        if (results.listsBaysAsNotChecked(level, axis)) {
            return Optional.empty();
        }
        List<Double> breaks = new ArrayList<>();
        runs.forEach(run -> breaks.addAll(
                List.of(run.band().from(), run.station(), run.band().to())));
        above.get().keySet().forEach(pier -> breaks.add(axis.station(pier.middle())));
        Slices slices = new Slices(level, axis, breaks);
        List<PierForce> piers = new ArrayList<>();
        below.get()
                .forEach((pier, shear) -> add(
                        piers,
                        slices,
                        pier,
                        -shear,
                        runs.stream().filter(run -> run.piers().contains(pier)).findFirst()));
        above.get()
                .forEach((pier, shear) -> add(
                        piers,
                        slices,
                        pier,
                        shear,
                        runs.stream().filter(run -> run.carries(results, pier)).findFirst()));
        if (piers.stream().anyMatch(pier -> above.get().containsKey(pier.pier) && straddles(pier, slices))) {
            return Optional.empty();
        }
        List<Force> own = LevelLoad.of(results, level, loadCase.load(), slices);
        return Optional.of(
                new LoadedDeck(loadCase, level, slices, runs, Bay.all(results, level, axis), own, piers, scale));
    }

    /** Statics does not say how a pier divides its shear between pieces of deck that no run joins. */
    private static boolean straddles(PierForce pier, Slices slices) {
        Stretch along = pier.pier.along(slices.axis);
        double station = pier.force.station();
        return !slices.nearest(slices.axis.place(along.from(), station))
                        .along()
                        .equals(slices.nearest(slices.axis.place(along.to(), station))
                                .along())
                && pier.run.stream().allMatch(run -> run.reach().overlap(along) < along.length() - 1e-6);
    }

    private static void add(List<PierForce> piers, Slices slices, Pier pier, double shear, Optional<Run> run) {
        Axis axis = slices.axis;
        if (pier.wall().component(axis) != 0) {
            double station = run.map(Run::station).orElse(axis.station(pier.middle()));
            Slices.Strip strip = slices.nearest(axis.place(axis.along(pier.middle()), station));
            piers.add(new PierForce(
                    pier, run, new Force(strip, station, shear * pier.wall().component(axis))));
        }
    }

    List<Force> forces() {
        List<Force> forces = new ArrayList<>(own);
        piers.forEach(pier -> forces.add(pier.force));
        return forces;
    }

    /** The moment that the forces along the load leave for the walls across it. */
    double couple() {
        return forces().stream()
                .mapToDouble(force -> force.amount() * force.station())
                .sum();
    }

    /** All that pushes the deck, as a scale for what counts as nothing. */
    double pushed() {
        return forces().stream()
                .mapToDouble(force -> Math.max(0, force.amount()))
                .sum();
    }
}
