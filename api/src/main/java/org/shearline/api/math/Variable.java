package org.shearline.api.math;

import java.util.Set;
import org.shearline.api.units.Dimension;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.api.units.UnitSystem;

/** A symbol with a value: an input, a table value, or the result of an earlier step. */
public final class Variable extends Expr {
    private final Symbol symbol;

    private Variable(Symbol symbol, double base, Dimension dimension) {
        super(base, dimension);
        symbol.measure().dimension().require(dimension);
        this.symbol = symbol;
    }

    /** Gives a symbol a value, without recording it anywhere. */
    public static Variable of(Symbol symbol, Quantity value) {
        return new Variable(symbol, value.base(), value.dimension());
    }

    /** Gives a symbol the value of a formula, without recording it anywhere. */
    public static Variable of(Symbol symbol, Expr formula) {
        return new Variable(symbol, formula.base(), formula.dimension());
    }

    /** The symbol. */
    public Symbol symbol() {
        return symbol;
    }

    /** The unrounded value, in the unit that the system shows it in. */
    public Quantity quantity(UnitSystem system) {
        return to(symbol.measure().unit(system));
    }

    /**
     * This variable as an operand of an empirical formula: the plain number of the given units. It is printed in that
     * unit in every report.
     */
    public Expr in(Unit unit) {
        return new InUnit(this, unit);
    }

    @Override
    void collect(Set<Variable> found) {
        found.add(this);
    }

    @Override
    public String toString() {
        return symbol + " = " + quantity(UnitSystem.US);
    }
}
