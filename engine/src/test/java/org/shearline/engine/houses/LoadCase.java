package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.engine.houses.Level.Behavior;

/**
 * A load along an axis, with no eccentricity, in the analysis that takes every envelope as rigid or as flexible. It
 * reads each pier's signed shear from the results, where they state that of this very case.
 */
record LoadCase(Results results, Load load, Axis axis, boolean envelopesRigid) {
    static List<LoadCase> all(Results results) {
        boolean envelopes = results.house().levels().stream()
                .anyMatch(level -> level.behavior().envelope());
        List<LoadCase> cases = new ArrayList<>();
        for (Load load : Load.values()) {
            for (Axis axis : Axis.values()) {
                cases.add(new LoadCase(results, load, axis, false));
                if (envelopes) {
                    cases.add(new LoadCase(results, load, axis, true));
                }
            }
        }
        return cases;
    }

    boolean isRigid(Level level) {
        return level.behavior() == Behavior.RIGID || (level.behavior().envelope() && envelopesRigid);
    }

    /** The shear of each pier under a level, positive along its wall. */
    Optional<Map<Pier, Double>> shears(Level level) {
        if (!isStated(level)) {
            return Optional.empty();
        }
        Map<Pier, Double> shears = new LinkedHashMap<>();
        Pier.under(results.house(), level).forEach(pier -> shears.put(pier, 0.0));
        if (isRigid(level)) {
            shears.replaceAll((pier, none) -> results.value(level.id() + "." + load.id + "." + axis.id + ".wall."
                            + pier.wall().id() + ".shear")
                    * pier.shareOfStiffness(results));
            return Optional.of(shears);
        }
        for (Run run : Run.all(results, level)) {
            double capacity = run.piers().stream()
                    .mapToDouble(pier -> pier.capacity(results, load))
                    .sum();
            double shear = results.value(run.id(load) + ".shear");
            run.piers()
                    .forEach(pier -> shears.put(
                            pier, shear * pier.wall().component(axis) * pier.capacity(results, load) / capacity));
        }
        return Optional.of(shears);
    }

    /** A run's shear is that of its worst case, which may be one that moves the force, here or above. */
    private boolean isStated(Level level) {
        List<Level> above = results.house().levels().stream()
                .filter(other -> other.elevation() > level.elevation())
                .toList();
        if (isRigid(level)) {
            return envelopesRigid
                    || above.stream().noneMatch(other -> other.behavior().envelope());
        }
        boolean windIsMoved = load == Load.WIND && results.house().stories() > 2;
        boolean inBothAnalyses = level.behavior().flexible();
        return !windIsMoved
                && above.stream()
                        .noneMatch(other -> inBothAnalyses ? !other.behavior().flexible() : isRigid(other));
    }

    /** The shears of the piers that stand on a level. */
    Optional<Map<Pier, Double>> shearsFromAbove(Level level) {
        Map<Pier, Double> standing = new LinkedHashMap<>();
        for (Level upper : results.house().levels()) {
            List<Pier> piers = Pier.under(results.house(), upper).stream()
                    .filter(pier -> standsOn(pier, level))
                    .toList();
            if (!piers.isEmpty()) {
                Optional<Map<Pier, Double>> shears = shears(upper);
                if (shears.isEmpty()) {
                    return Optional.empty();
                }
                piers.forEach(pier -> standing.put(pier, shears.get().get(pier)));
            }
        }
        return Optional.of(standing);
    }

    boolean standsOn(Pier pier, Level level) {
        Wall wall = pier.wall();
        double foot = results.house().level(wall.level()).elevation()
                - wall.build().height()
                - results.first(wall.id() + ".floorDepth").orElse(0);
        return Math.abs(foot - level.elevation()) < 1e-3;
    }

    @Override
    public String toString() {
        return load.id + " along " + axis.id + (envelopesRigid ? ", envelopes rigid" : "");
    }
}
