package org.shearline.api.math;

import java.util.Set;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;

/** A number or quantity that stands in a formula without a symbol. */
final class Constant extends Expr {
    final Measure measure;

    Constant(Quantity quantity, Measure measure) {
        super(quantity.base(), quantity.dimension());
        measure.dimension().require(quantity.dimension());
        this.measure = measure;
    }

    @Override
    void collect(Set<Variable> found) {}
}
