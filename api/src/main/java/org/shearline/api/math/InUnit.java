package org.shearline.api.math;

import java.util.Set;
import org.shearline.api.units.Dimension;
import org.shearline.api.units.Unit;

/** An operand of an empirical formula: how many of a fixed unit a variable is. */
final class InUnit extends Expr {
    final Variable variable;
    final Unit unit;

    InUnit(Variable variable, Unit unit) {
        super(variable.to(unit).value(), Dimension.NONE);
        this.variable = variable;
        this.unit = unit;
    }

    @Override
    void collect(Set<Variable> found) {
        found.add(variable);
    }
}
