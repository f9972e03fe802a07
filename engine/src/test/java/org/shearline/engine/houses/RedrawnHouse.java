package org.shearline.engine.houses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;

/** A house is the same house however it is drawn. */
final class RedrawnHouse implements Property {
    private static final double ROUNDING = 1e-4;

    private final AtomicInteger compared = new AtomicInteger();

    @Override
    public void assertEnoughWasCompared() {
        assertThat(compared.get()).as("forces compared").isGreaterThan(100 * RandomHousesTest.HOUSES);
    }

    /** All the changes are made at once, to be quick. They are tried one by one only to name the one at fault. */
    @Override
    public void tryOn(Trial trial) {
        House house = RandomHouse.of(trial.seed);
        Results first = trial.run("first", house);
        compared.addAndGet(GoverningForces.of(first).forces().size());
        House redrawn = house;
        for (Redrawing redrawing : Redrawing.values()) {
            // One house in four is not mirrored, lest a fault of mirroring and one of turning cancel.
            boolean skipped = redrawing == Redrawing.MIRRORED && trial.seed % 4 == 0;
            redrawn = skipped ? redrawn : redrawing.of(redrawn);
        }
        List<String> differences = differences(first, trial.run("all", redrawn, ModelWriter.SI));
        if (differences.isEmpty()) {
            return;
        }
        for (Redrawing redrawing : Redrawing.values()) {
            String name = redrawing.name().toLowerCase(Locale.ROOT);
            report(trial, name, differences(first, trial.run(name, redrawing.of(house))));
        }
        report(trial, "metric", differences(first, trial.run("metric", house, ModelWriter.SI)));
        report(trial, "all", differences);
    }

    private static void report(Trial trial, String change, List<String> differences) {
        if (!differences.isEmpty()) {
            trial.fault("%s: %d differ, such as %s", change, differences.size(), differences.get(0));
        }
    }

    private static List<String> differences(Results first, Results second) {
        List<String> differences = new ArrayList<>(GoverningForces.of(first)
                .ranked()
                .differences(GoverningForces.of(second).ranked(), ROUNDING));
        if (!verdict(first).equals(verdict(second))) {
            differences.add(verdict(first) + " becomes " + verdict(second));
        }
        return differences;
    }

    private static String verdict(Results results) {
        var checks = results.calculation().checks();
        return checks.stream().filter(check -> !check.passes()).count() + " of " + checks.size() + " checks failing";
    }
}
