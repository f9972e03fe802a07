package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.shearline.api.calc.Element;

/** The forces that size the parts of a house, by which two calculations are compared. */
record GoverningForces(List<Force> forces) {
    private static final List<String> OF_A_WALL = List.of("shear", "unitShear", "tension", "compression");
    private static final List<String> OF_A_BAY = List.of("unitShear", "chordForce", "cornerForce");

    /** Forces of one family are alike and on one level, so the largest is a scale for all. */
    record Force(String name, String id, Family family, double amount) {}

    /** A kind of force on one level, under one load. */
    record Family(String level, Load load, Kind kind) {}

    /** What a force sizes. */
    enum Kind {
        WALL_SHEAR,
        WALL_SHEATHING,
        POST,
        DECK_SHEATHING,
        DECK_TIE
    }

    static GoverningForces of(Results results) {
        List<Force> forces = new ArrayList<>();
        for (Load load : Load.values()) {
            for (Wall wall : results.house().walls()) {
                for (String name : OF_A_WALL) {
                    Kind kind = switch (name) {
                        case "shear" -> Kind.WALL_SHEAR;
                        case "unitShear" -> Kind.WALL_SHEATHING;
                        default -> Kind.POST;
                    };
                    add(forces, results, wall.id() + "." + load.id + "." + name, new Family(wall.level(), load, kind));
                }
            }
            results.house().levels().forEach(level -> addDeck(forces, results, level, load));
        }
        return new GoverningForces(forces);
    }

    private static void addDeck(List<Force> forces, Results results, Level level, Load load) {
        Family ties = new Family(level.id(), load, Kind.DECK_TIE);
        for (Axis axis : Axis.values()) {
            for (Element bay : results.bays(level, axis)) {
                for (String name : OF_A_BAY) {
                    Family family = name.equals("unitShear") ? new Family(level.id(), load, Kind.DECK_SHEATHING) : ties;
                    add(forces, results, bay.id() + "." + load.id + "." + name, family);
                }
            }
        }
        Run.all(results, level).forEach(run -> add(forces, results, run.id(load) + ".collector", ties));
    }

    private static void add(List<Force> forces, Results results, String id, Family family) {
        if (results.has(id)) {
            forces.add(new Force(id, id, family, results.value(id)));
        }
    }

    GoverningForces only(Predicate<Force> kept) {
        return new GoverningForces(forces.stream().filter(kept).toList());
    }

    /** Bays and lines are named by where they lie, so in a plan that is turned they can be matched only by rank. */
    GoverningForces ranked() {
        List<Force> ranked = new ArrayList<>();
        Map<Boolean, List<Force>> ofTheDeck = forces.stream()
                .collect(Collectors.partitioningBy(
                        force -> force.family.kind == Kind.DECK_SHEATHING || force.family.kind == Kind.DECK_TIE));
        ranked.addAll(ofTheDeck.get(false));
        ofTheDeck.get(true).stream()
                .sorted(Comparator.comparingDouble(force -> -force.amount))
                .collect(Collectors.groupingBy(force -> force.family.level + " " + force.family.load.id
                        + force.id.substring(force.id.lastIndexOf('.'))))
                .forEach((group, members) -> {
                    for (int rank = 0; rank < members.size(); rank++) {
                        Force force = members.get(rank);
                        ranked.add(new Force(group + " #" + (rank + 1), force.id, force.family, force.amount));
                    }
                });
        return new GoverningForces(ranked);
    }

    /** Those that differ by more than a share of the largest in their family. A force that is not stated is zero. */
    List<String> differences(GoverningForces other, double share) {
        List<Force> all = new ArrayList<>(forces);
        all.addAll(other.forces);
        Map<Family, Double> scales =
                all.stream().collect(Collectors.toMap(Force::family, force -> Math.abs(force.amount), Math::max));
        Map<String, Force> before = forces.stream().collect(Collectors.toMap(Force::name, force -> force));
        Map<String, Force> after = other.forces.stream().collect(Collectors.toMap(Force::name, force -> force));
        return all.stream()
                .filter(force -> !(Math.abs(amount(before.get(force.name)) - amount(after.get(force.name)))
                        <= share * scales.get(force.family) + 1e-6))
                .map(force -> describe(before.get(force.name)) + " becomes " + describe(after.get(force.name)))
                .distinct()
                .toList();
    }

    private static double amount(Force force) {
        return force == null ? 0 : force.amount;
    }

    private static String describe(Force force) {
        return force == null ? "nothing" : "%s = %.3f".formatted(force.id, force.amount);
    }
}
