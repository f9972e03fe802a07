package org.shearline.engine.houses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.shearline.engine.houses.House.Loading;
import org.shearline.engine.houses.LevelLoad.Force;

/** The engine's auditor throws where a body does not balance. The whole building is summed here as well. */
final class Balance implements Property {
    private static final double ROUNDING = 1e-6;
    private static final double SLICING = 1e-5;
    /** A length of the order of a house, in feet, to put moments on the scale of forces. */
    private static final double ARM = 50;

    private final AtomicInteger standing = new AtomicInteger();

    @Override
    public void assertEnoughWasCompared() {
        assertThat(standing.get()).as("houses with a load path").isGreaterThan(RandomHousesTest.HOUSES * 3 / 4);
    }

    @Override
    public void tryOn(Trial trial) {
        Results results = trial.run("house", RandomHouse.of(trial.seed));
        if (!results.stands()) {
            if (results.brokenConditions().isEmpty()) {
                trial.fault("There is no balance of forces, and no check says why");
            }
            return;
        }
        standing.incrementAndGet();
        for (Load load : Load.values()) {
            for (Axis axis : Axis.values()) {
                String prefix = "building.balance." + load.id + "." + axis.id;
                double scale = Math.abs(results.value(prefix + ".applied.force")) * ROUNDING;
                for (String sum : List.of("force", "torque", "overturning")) {
                    double applied = results.value(prefix + ".applied." + sum);
                    expect(
                            trial,
                            results,
                            prefix + ".ground." + sum,
                            applied,
                            sum.equals("force") ? scale : scale * ARM);
                }
                if (LevelLoad.isKnown(results.house())) {
                    appliesTheModelsLoads(trial, results, load, axis);
                }
            }
        }
    }

    private static void appliesTheModelsLoads(Trial trial, Results results, Load load, Axis axis) {
        double force = 0;
        double torque = 0;
        double overturning = 0;
        for (Level level : results.house().levels()) {
            Slices slices = new Slices(level, axis, List.of());
            for (Force part : LevelLoad.of(results, level, load, slices)) {
                force += part.amount();
                torque += part.amount() * axis.torqueArm(axis.place(0, part.station()));
                overturning += part.amount() * level.elevation();
            }
            if (load == Load.SEISMIC && results.house().basis().loading() == Loading.DECK_WEIGHTS) {
                double weight = LevelLoad.weights(level, slices).stream()
                        .mapToDouble(Force::amount)
                        .sum();
                expect(trial, results, level.id() + ".seismic.weight", weight, weight * ROUNDING);
            }
        }
        String prefix = "building.balance." + load.id + "." + axis.id + ".applied.";
        expect(trial, results, prefix + "force", force, force * ROUNDING);
        expect(trial, results, prefix + "torque", torque, force * ARM * SLICING);
        expect(trial, results, prefix + "overturning", overturning, force * ARM * ROUNDING);
    }

    private static void expect(Trial trial, Results results, String id, double expected, double tolerance) {
        if (!(Math.abs(results.value(id) - expected) <= tolerance)) {
            trial.fault("%s is %.3f, and should be %.3f", id, results.value(id), expected);
        }
    }
}
