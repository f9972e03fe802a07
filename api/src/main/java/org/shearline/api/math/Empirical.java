package org.shearline.api.math;

import java.util.Set;
import org.shearline.api.units.Dimension;
import org.shearline.api.units.Unit;

/** A formula of plain numbers whose constants fix the unit of its result. */
final class Empirical extends Expr {
    final Expr formula;
    final Unit unit;

    Empirical(Expr formula, Unit unit) {
        super(formula.base() * unit.size(), unit.dimension());
        Dimension.NONE.require(formula.dimension());
        this.formula = formula;
        this.unit = unit;
    }

    @Override
    void collect(Set<Variable> found) {
        formula.collect(found);
    }
}
