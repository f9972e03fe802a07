package org.shearline.engine.houses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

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
        Results before = trial.run("before", house);
        Results after = trial.run("after", moved(house, wall, turn, INCH));
        if (!NamedPath.of(before).equals(NamedPath.of(after))) {
            return;
        }
        samePath.incrementAndGet();
        if (!jumps(before, after).isEmpty()) {
            // Two walls that are close together make a short lever. That is a steep slope, and no jump.
            Results halfway = trial.run("halfway", moved(house, wall, turn, INCH / 2));
            Stream.concat(jumps(before, halfway).stream(), jumps(halfway, after).stream())
                    .forEach(jump -> trial.fault("Moving %s at %.0f degrees to itself: %s", wall.id(), turn, jump));
        }
    }

    private static List<String> jumps(Results before, Results after) {
        return GoverningForces.of(before).differences(GoverningForces.of(after), FEW_PERCENT);
    }

    private static House moved(House house, Wall wall, double turn, double distance) {
        Wall moved = wall.placed(wall.start().toward(wall.angle() + turn, distance), wall.angle());
        return house.with(
                house.levels(),
                house.walls().stream()
                        .map(each -> each.equals(wall) ? moved : each)
                        .toList());
    }
}
