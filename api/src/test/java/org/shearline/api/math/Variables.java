package org.shearline.api.math;

import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.UnitSystem;

/** Operands for tests. */
final class Variables {
    private Variables() {}

    static Symbol symbol(String spelling, Measure measure) {
        return Symbol.of(spelling, measure, spelling);
    }

    static Variable of(String spelling, double value, Measure measure) {
        return Variable.of(symbol(spelling, measure), Quantity.of(value, measure.unit(UnitSystem.US)));
    }

    static Variable factor(String spelling, double value) {
        return of(spelling, value, Measure.FACTOR);
    }
}
