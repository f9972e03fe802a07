package org.shearline.engine.houses;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A piece of a wall that resists shear as one. Those of a wall are numbered from 1, from its start. */
record Pier(Wall wall, int number, Stretch stretch) {
    static List<Pier> of(Wall wall) {
        List<Stretch> stretches = wall.piers();
        return IntStream.range(0, stretches.size())
                .mapToObj(i -> new Pier(wall, i + 1, stretches.get(i)))
                .toList();
    }

    static List<Pier> under(House house, Level level) {
        return house.walls().stream()
                .filter(wall -> wall.level().equals(level.id()))
                .flatMap(wall -> of(wall).stream())
                .toList();
    }

    boolean alone() {
        return wall.piers().size() == 1;
    }

    /** What the report's tables call it. */
    String name() {
        return alone() ? wall.id() : wall.id() + " (" + number + ")";
    }

    /** What the ids of its values start with. */
    String id(Load load) {
        return wall.id() + "." + load.id + (alone() ? "" : ".segment" + number);
    }

    Place middle() {
        return wall.at(stretch.middle());
    }

    Stretch along(Axis axis) {
        return Stretch.between(axis.along(wall.at(stretch.from())), axis.along(wall.at(stretch.to())));
    }

    Stretch stations(Axis axis) {
        return Stretch.between(axis.station(wall.at(stretch.from())), axis.station(wall.at(stretch.to())));
    }

    /** The piers of a wall divide its given stiffness by capacity. */
    double shareOfStiffness(Results results) {
        return capacity(results, Load.SEISMIC)
                / of(wall).stream()
                        .mapToDouble(each -> each.capacity(results, Load.SEISMIC))
                        .sum();
    }

    double capacity(Results results, Load load) {
        return results.value(id(load) + ".capacity");
    }

    /** The tension or compression in its left or right post, as the wall is drawn. */
    OptionalDouble post(Results results, Load load, String end, String force) {
        return results.first(
                id(load) + "." + end + "." + force, id(load) + "." + force, wall.id() + "." + load.id + "." + force);
    }
}
