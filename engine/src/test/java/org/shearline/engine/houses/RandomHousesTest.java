package org.shearline.engine.houses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Tries the five properties of the load path on each of many houses, and reports all that fail. The system property
 * {@code houses} is their number, and {@code firstHouse} the first seed.
 */
class RandomHousesTest {
    static final int HOUSES = Integer.getInteger("houses", 200);
    private static final long FIRST = Long.getLong("firstHouse", 1);

    /** Fewer houses than this are run to look at a fault, and are too few to judge how much was compared. */
    private static final int REPRESENTATIVE = 40;

    private final List<Property> properties =
            List.of(new Balance(), new Cuts(), new SeparatePiers(), new MovedWall(), new RedrawnHouse());

    @Test
    void everyPropertyHoldsOnEveryHouse() {
        List<String> failures = LongStream.range(FIRST, FIRST + HOUSES)
                .parallel()
                .mapToObj(this::failuresOf)
                .flatMap(List::stream)
                .toList();

        assertThat(String.join("\n", failures))
                .as("%d failures. Run one again with -Dhouses=1 -DfirstHouse=SEED", failures.size())
                .isEmpty();
        if (HOUSES >= REPRESENTATIVE) {
            properties.forEach(Property::assertEnoughWasCompared);
        }
    }

    private List<String> failuresOf(long seed) {
        Map<String, Results> calculated = new HashMap<>();
        List<String> failures = new ArrayList<>();
        for (Property property : properties) {
            Trial trial = new Trial(property.getClass().getSimpleName(), seed, calculated);
            try {
                property.tryOn(trial);
            } catch (RuntimeException | AssertionError e) {
                trial.fault(
                        "%s at %s",
                        e, List.of(e.getStackTrace()).stream().limit(3).toList());
            }
            if (trial.failed()) {
                failures.add(trial.report());
            }
        }
        return failures;
    }
}
