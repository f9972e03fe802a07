package org.shearline.engine.plan;

/** A value that changes evenly from one end of a stretch to the other. */
public record Ramp(double start, double end) {
    public static final Ramp NONE = even(0);

    public static Ramp even(double value) {
        return new Ramp(value, value);
    }

    /** Its value at a share of the stretch. */
    public double at(double share) {
        return start + share * (end - start);
    }

    /** Its values over a part of the stretch, whose ends are given as shares. */
    public Ramp part(Interval shares) {
        return new Ramp(at(shares.from()), at(shares.to()));
    }

    public double mean() {
        return at(0.5);
    }

    public Ramp times(double factor) {
        return new Ramp(factor * start, factor * end);
    }

    public Ramp reversed() {
        return new Ramp(end, start);
    }
}
