package org.shearline.engine.houses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** No force may jump where the report names no reason for it. */
final class MovedWall implements Property {
    private static final double INCH = 1.0 / 12;
    private static final double FEW_PERCENT = 0.05;

    private final AtomicInteger samePath = new AtomicInteger();

    @Override
    public void assertEnoughWasCompared() {
        assertThat(samePath.get()).as("moves that keep the path").isGreaterThan(RandomHousesTest.HOUSES / 2);
    }

    @Override
    public void tryOn(Trial trial) {
        House house = RandomHouse.of(trial.seed);
        Dice dice = new Dice(-trial.seed);
        Wall wall = dice.oneOf(house.walls());
        // Across the wall twice as often as along it, since more thresholds lie that way.
        double turn = dice.oneOf(List.of(0, 90, 90, 180, 270, 270));
        Wall moved = wall.placed(wall.start().toward(wall.angle() + turn, INCH), wall.angle());
        List<Wall> walls = house.walls().stream()
                .map(each -> each.equals(wall) ? moved : each)
                .toList();
        Results before = trial.run("before", house);
        Results after = trial.run("after", house.with(house.levels(), walls));
        if (NamedPath.of(before).equals(NamedPath.of(after))) {
            samePath.incrementAndGet();
            GoverningForces.of(before)
                    .differences(GoverningForces.of(after), FEW_PERCENT)
                    .forEach(jump -> trial.fault("Moving %s to %s: %s", wall.id(), moved.start(), jump));
        }
    }
}
