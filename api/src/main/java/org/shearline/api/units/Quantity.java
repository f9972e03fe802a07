package org.shearline.api.units;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A finite number with its unit, kept as it was given. Comparisons forgive binary noise and nothing more;
 * {@link #equals} asks for the same number and the same unit.
 */
public final class Quantity {
    /** The relative difference below which two values count as the same, so that 8.4 / 2.4 is 3.5. */
    public static final double NOISE = 1e-9;

    private final double value;
    private final Unit unit;

    private Quantity(double value, Unit unit) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("A quantity must be a finite number");
        }
        this.value = value + 0.0; // Turns -0 into 0.
        this.unit = Objects.requireNonNull(unit, "unit");
    }

    /** A quantity in any unit. */
    public static Quantity of(double value, Unit unit) {
        return new Quantity(value, unit);
    }

    /** A number without a unit. */
    public static Quantity number(double value) {
        return of(value, Unit.NONE);
    }

    /** A length in feet. */
    public static Quantity feet(double value) {
        return of(value, Unit.FOOT);
    }

    /** A length in inches. */
    public static Quantity inches(double value) {
        return of(value, Unit.INCH);
    }

    /** A force in pounds. */
    public static Quantity pounds(double value) {
        return of(value, Unit.POUND);
    }

    /** A force per length in pounds per foot. */
    public static Quantity plf(double value) {
        return of(value, Unit.PLF);
    }

    /** The number, in {@link #unit()}. */
    public double value() {
        return value;
    }

    /** The unit that the number is in. */
    public Unit unit() {
        return unit;
    }

    /** What the quantity measures. */
    public Dimension dimension() {
        return unit.dimension();
    }

    /** The number in base units: newtons, meters, seconds and degrees. */
    public double base() {
        return value * unit.size();
    }

    /**
     * The number in another unit.
     *
     * @throws ArithmeticException if that unit measures something else
     */
    public double in(Unit other) {
        other.dimension().require(dimension());
        return other == unit ? value : base() / other.size();
    }

    /** The same quantity in another unit. */
    public Quantity to(Unit other) {
        return of(in(other), other);
    }

    /** The sum, in this quantity's unit. */
    public Quantity plus(Quantity other) {
        return minus(other.times(-1));
    }

    /** The difference, in this quantity's unit. It is exactly zero where the two differ only by noise. */
    public Quantity minus(Quantity other) {
        return of(isSameAs(other) ? 0 : value - other.in(unit), unit);
    }

    /** This quantity scaled by a plain number. */
    public Quantity times(double factor) {
        return of(value * factor, unit);
    }

    /** Whether the two differ by no more than binary noise. */
    public boolean isSameAs(Quantity other) {
        double that = other.in(unit);
        return Math.abs(value - that) <= NOISE * Math.max(Math.abs(value), Math.abs(that));
    }

    /** Whether this is the greater by more than binary noise. */
    public boolean exceeds(Quantity other) {
        return value > other.in(unit) && !isSameAs(other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantity that && Double.compare(value, that.value) == 0 && unit == that.unit;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(value) * 31 + unit.symbol().hashCode();
    }

    /** The unrounded number and the unit, as a model file would spell them. */
    @Override
    public String toString() {
        String number = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return unit == Unit.NONE ? number : number + " " + unit.symbol();
    }
}
