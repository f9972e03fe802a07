package org.shearline.engine.rules.tables;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.shearline.api.units.Quantity;

/** Reads between the entries of a table. They are in rising order, and the end values hold beyond them. */
public final class Interpolation {
    private Interpolation() {}

    /** The two entries that a place is between, or the one that it is at or beyond. */
    public static <T> List<T> around(double place, List<T> entries, ToDoubleFunction<T> key) {
        Quantity sought = Quantity.number(place);
        IntFunction<Quantity> listed = index -> Quantity.number(key.applyAsDouble(entries.get(index)));
        int low = 0;
        while (low + 1 < entries.size() && !listed.apply(low + 1).exceeds(sought)) {
            low++;
        }
        boolean between = low + 1 < entries.size() && sought.exceeds(listed.apply(low));
        return entries.subList(low, between ? low + 2 : low + 1);
    }

    /** Follows a straight line between those entries. */
    public static <T> double at(double place, List<T> entries, ToDoubleFunction<T> key, ToDoubleFunction<T> value) {
        List<T> ends = around(place, entries, key);
        double start = value.applyAsDouble(ends.get(0));
        if (ends.size() == 1) {
            return start;
        }
        double from = key.applyAsDouble(ends.get(0));
        double to = key.applyAsDouble(ends.get(1));
        return start + (value.applyAsDouble(ends.get(1)) - start) * (place - from) / (to - from);
    }
}
