package org.shearline.engine.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shearline.engine.plan.Vector;

/** The first of some things with the largest magnitude. Rounding does not break a tie, so a mirrored plan picks alike. */
public final class Largest<T> {
    private final ToDoubleFunction<T> measure;
    private @Nullable T best;
    private double most;

    public Largest(ToDoubleFunction<T> measure) {
        this.measure = measure;
    }

    public static <T> T of(List<T> things, ToDoubleFunction<T> measure) {
        Largest<T> largest = new Largest<>(measure);
        things.forEach(largest::offer);
        return largest.get().orElseThrow();
    }

    public void offer(T candidate) {
        double value = Math.abs(measure.applyAsDouble(candidate));
        if (best == null || value > most * (1 + 1e-7) + Vector.HAIR) {
            best = candidate;
            most = value;
        }
    }

    public Optional<T> get() {
        return Optional.ofNullable(best);
    }
}
