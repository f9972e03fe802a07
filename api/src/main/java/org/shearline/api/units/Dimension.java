package org.shearline.api.units;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The powers of force, length, time and angle in a quantity. */
public final class Dimension {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0);
    public static final Dimension FORCE = new Dimension(1, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 1, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0);
    public static final Dimension ANGLE = new Dimension(0, 0, 0, 1);
    public static final Dimension AREA = LENGTH.times(LENGTH);
    public static final Dimension FORCE_PER_LENGTH = FORCE.over(LENGTH);
    public static final Dimension MOMENT = FORCE.times(LENGTH);
    public static final Dimension STRESS = FORCE.over(AREA);
    public static final Dimension SPEED = LENGTH.over(TIME);

    private static final Map<Dimension, String> NAMES = Map.of(
            NONE,
            "plain number",
            FORCE,
            "force",
            LENGTH,
            "length",
            TIME,
            "time",
            ANGLE,
            "angle",
            AREA,
            "area",
            FORCE_PER_LENGTH,
            "force per length",
            MOMENT,
            "moment",
            STRESS,
            "stress",
            SPEED,
            "speed");

    private final int force;
    private final int length;
    private final int time;
    private final int angle;

    private Dimension(int force, int length, int time, int angle) {
        this.force = force;
        this.length = length;
        this.time = time;
        this.angle = angle;
    }

    /** The dimension of a product. */
    public Dimension times(Dimension other) {
        return new Dimension(force + other.force, length + other.length, time + other.time, angle + other.angle);
    }

    /** The dimension of a quotient. */
    public Dimension over(Dimension other) {
        return new Dimension(force - other.force, length - other.length, time - other.time, angle - other.angle);
    }

    /**
     * The dimension of a power.
     *
     * @throws ArithmeticException if a power of a base dimension would not be whole
     */
    public Dimension pow(double exponent) {
        return new Dimension(
                whole(force, exponent), whole(length, exponent), whole(time, exponent), whole(angle, exponent));
    }

    private int whole(int power, double exponent) {
        double product = power * exponent;
        if (product != Math.rint(product)) {
            throw new ArithmeticException("Cannot raise a " + this + " to the power " + exponent);
        }
        return (int) product;
    }

    /**
     * Stops a sum or comparison of unlike things.
     *
     * @throws ArithmeticException if the other dimension is not this one
     */
    public void require(Dimension other) {
        if (!equals(other)) {
            throw new ArithmeticException("Expected " + this + " but found " + other);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && force == that.force
                && length == that.length
                && time == that.time
                && angle == that.angle;
    }

    @Override
    public int hashCode() {
        return ((force * 31 + length) * 31 + time) * 31 + angle;
    }

    /** The everyday name, such as "force per length". */
    @Override
    public String toString() {
        return NAMES.getOrDefault(this, "force^" + force + " length^" + length + " time^" + time + " angle^" + angle);
    }
}
