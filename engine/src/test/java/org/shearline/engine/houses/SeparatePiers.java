package org.shearline.engine.houses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** How piers are grouped into walls is a matter of drawing, and must not change a force. */
final class SeparatePiers implements Property {
    private static final double ROUNDING = 1e-5;

    private final AtomicInteger compared = new AtomicInteger();

    @Override
    public void assertEnoughWasCompared() {
        assertThat(compared.get()).as("piers compared").isGreaterThan(5 * RandomHousesTest.HOUSES);
    }

    @Override
    public void tryOn(Trial trial) {
        House house = RandomHouse.of(trial.seed);
        Results whole = trial.run("whole", house);
        List<Wall> parted =
                house.walls().stream().filter(SeparatePiers::hasDoor).toList();
        if (!whole.stands() || parted.isEmpty()) {
            return;
        }
        List<Wall> walls = new ArrayList<>(house.walls());
        walls.removeAll(parted);
        List<Pier> piers =
                parted.stream().flatMap(wall -> Pier.of(wall).stream()).toList();
        piers.forEach(pier -> walls.add(drawnApart(whole, pier)));
        Results apart = trial.run("apart", house.with(house.levels(), walls));
        ofTheRest(whole, parted)
                .differences(ofTheRest(apart, parted), ROUNDING)
                .forEach(difference -> trial.fault("%s", difference));
        for (Pier pier : piers) {
            compared.incrementAndGet();
            for (Load load : Load.values()) {
                samePier(trial, whole, pier, apart, load);
            }
        }
    }

    private static boolean hasDoor(Wall wall) {
        return wall.piers().size() > 1 && wall.openings().stream().anyMatch(Wall.Opening::door);
    }

    private static Wall drawnApart(Results whole, Pier pier) {
        Wall wall = pier.wall();

        return new Wall(
                wall.id() + "p" + pier.number(),
                wall.level(),
                wall.at(pier.stretch().from()),
                wall.angle(),
                pier.stretch().length(),
                List.of(),
                wall.stiffness() * pier.shareOfStiffness(whole),
                wall.build());
    }

    private static GoverningForces ofTheRest(Results results, List<Wall> parted) {
        return GoverningForces.of(results)
                .only(force -> parted.stream()
                        .noneMatch(wall -> force.id().startsWith(wall.id() + ".")
                                || force.id().startsWith(wall.id() + "p")));
    }

    private static void samePier(Trial trial, Results whole, Pier pier, Results apart, Load load) {
        Pier lone = Pier.of(drawnApart(whole, pier)).get(0);
        double shear = whole.first(pier.id(load) + ".shear").orElse(0);
        same(
                trial,
                pier.id(load) + ".shear",
                shear,
                apart.first(lone.id(load) + ".shear").orElse(0));
        for (String end : List.of("left", "right")) {
            for (String force : List.of("tension", "compression")) {
                same(
                        trial,
                        pier.id(load) + "." + end + "." + force,
                        pier.post(whole, load, end, force).orElse(0),
                        lone.post(apart, load, end, force).orElse(0));
            }
        }
    }

    private static void same(Trial trial, String id, double whole, double apart) {
        if (!(Math.abs(whole - apart) <= ROUNDING * Math.max(1000, Math.abs(whole)))) {
            trial.fault("%s is %.3f, but %.3f as a wall of its own", id, whole, apart);
        }
    }
}
