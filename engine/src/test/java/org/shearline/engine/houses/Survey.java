package org.shearline.engine.houses;

import static org.assertj.core.api.Assertions.fail;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * Tries a property on many houses, and reports all that fail. The system property {@code houses} is their number, and
 * {@code firstHouse} the first seed.
 */
final class Survey {
    static final int HOUSES = Integer.getInteger("houses", 40);
    private static final long FIRST = Long.getLong("firstHouse", 1);
    private static final int HOUSES_SHOWN = Integer.getInteger("housesShown", 30);

    /** Fewer houses than this are run to look at a fault, and are too few to judge how much was compared. */
    static final boolean REPRESENTATIVE = HOUSES >= 40;

    private Survey() {}

    static void of(String property, Consumer<Trial> test) {
        List<String> failures = LongStream.range(FIRST, FIRST + HOUSES)
                .parallel()
                .mapToObj(seed -> attempt(new Trial(property, seed), test))
                .filter(Trial::failed)
                .map(Trial::report)
                .toList();
        if (!failures.isEmpty()) {
            fail(
                    "%d of %d houses fail. Run one again with -Dhouses=1 -DfirstHouse=SEED.%n%s",
                    failures.size(),
                    HOUSES,
                    String.join("\n", failures.subList(0, Math.min(HOUSES_SHOWN, failures.size()))));
        }
    }

    private static Trial attempt(Trial trial, Consumer<Trial> test) {
        try {
            test.accept(trial);
        } catch (RuntimeException | AssertionError e) {
            trial.fault(
                    "%s at %s", e, List.of(e.getStackTrace()).stream().limit(3).toList());
        }
        return trial;
    }
}
