package org.shearline.api.math;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.shearline.api.units.Dimension;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;

/**
 * A formula and its value. It is evaluated as it is built, so adding unlike dimensions, dividing by zero or making
 * something that is not a number throws {@link ArithmeticException} at once and never reaches a check.
 */
public abstract class Expr {
    private final double base;
    private final Dimension dimension;

    Expr(double base, Dimension dimension) {
        if (!Double.isFinite(base)) {
            throw new ArithmeticException("A formula divides by zero or has no real value");
        }
        this.base = base + 0.0;
        this.dimension = dimension;
    }

    /** An exact number, printed as it is written. */
    public static Expr constant(double number) {
        return new Constant(Quantity.number(number), Measure.FACTOR);
    }

    /** A fixed quantity that has no symbol, such as 4.5 in. */
    public static Expr constant(Quantity quantity, Measure measure) {
        return new Constant(quantity, measure);
    }

    /** The sum of one or more terms. */
    public static Expr sum(List<? extends Expr> terms) {
        return Operation.ofAll(Operator.SUM, terms);
    }

    /** The least of one or more values. */
    public static Expr min(List<? extends Expr> values) {
        return Operation.ofAll(Operator.MIN, values);
    }

    /** The lesser of two values. */
    public static Expr min(Expr first, Expr second) {
        return min(List.of(first, second));
    }

    /** The greatest of one or more values. */
    public static Expr max(List<? extends Expr> values) {
        return Operation.ofAll(Operator.MAX, values);
    }

    /** The greater of two values. */
    public static Expr max(Expr first, Expr second) {
        return max(List.of(first, second));
    }

    /** This plus another. */
    public final Expr plus(Expr other) {
        return Operation.of(Operator.SUM, this, other);
    }

    /** This minus another. */
    public final Expr minus(Expr other) {
        return plus(other.negated());
    }

    /** This with its sign reversed. */
    public final Expr negated() {
        return Operation.of(Operator.NEGATE, this);
    }

    /** This times another. */
    public final Expr times(Expr other) {
        return Operation.of(Operator.PRODUCT, this, other);
    }

    /** This divided by another. */
    public final Expr over(Expr other) {
        return Operation.of(Operator.QUOTIENT, this, other);
    }

    /** This raised to an exact power. */
    public final Expr pow(double exponent) {
        return pow(constant(exponent));
    }

    /** This raised to a power that has no dimension. */
    public final Expr pow(Expr exponent) {
        return Operation.of(Operator.POWER, this, exponent);
    }

    /** The square root. */
    public final Expr sqrt() {
        return Operation.of(Operator.ROOT, this);
    }

    /** The magnitude. */
    public final Expr abs() {
        return Operation.of(Operator.ABS, this);
    }

    /** The whole number at or below this plain number. */
    public final Expr floor() {
        return Operation.of(Operator.FLOOR, this);
    }

    /** The whole number at or above this plain number. */
    public final Expr ceiling() {
        return Operation.of(Operator.CEILING, this);
    }

    /** The sine of this angle. */
    public final Expr sin() {
        return Operation.of(Operator.SIN, this);
    }

    /** The cosine of this angle. */
    public final Expr cos() {
        return Operation.of(Operator.COS, this);
    }

    /**
     * Closes an empirical formula by naming the unit of its result. Its operands come from {@link Variable#in}. What
     * this returns can be a step's formula, but not an operand.
     */
    public final Expr giving(Unit unit) {
        return new Empirical(this, unit);
    }

    /** The value in base units: newtons, meters, seconds and degrees. */
    public final double base() {
        return base;
    }

    /** What the value measures. */
    public final Dimension dimension() {
        return dimension;
    }

    /** The value in the given unit. */
    public final Quantity to(Unit unit) {
        unit.dimension().require(dimension);
        return Quantity.of(base / unit.size(), unit);
    }

    /** Whether this is the greater by more than binary noise. */
    public final boolean exceeds(Expr other) {
        dimension.require(other.dimension);
        return Quantity.number(base).exceeds(Quantity.number(other.base));
    }

    /** The variables that the formula uses, in order, each once. */
    public final List<Variable> variables() {
        Set<Variable> found = new LinkedHashSet<>();
        collect(found);
        return List.copyOf(found);
    }

    abstract void collect(Set<Variable> found);
}
