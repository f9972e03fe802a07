package org.shearline.engine.data;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Reads between the entries of a table. */
public final class Interpolation {
    private Interpolation() {}

    /** Follows straight lines between entries in rising order, and holds the end values beyond them. */
    public static <T> double at(double place, List<T> entries, ToDoubleFunction<T> key, ToDoubleFunction<T> value) {
        T low = entries.get(0);
        for (T high : entries) {
            double from = key.applyAsDouble(low);
            double to = key.applyAsDouble(high);
            if (place > from && place < to) {
                double start = value.applyAsDouble(low);
                return start + (value.applyAsDouble(high) - start) * (place - from) / (to - from);
            }
            if (place >= to) {
                low = high;
            }
        }
        return value.applyAsDouble(low);
    }
}
