package org.shearline.engine.mechanics.wall.shear;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.shearline.api.units.Quantity;

/** A signed value in each case of one load, in newtons and meters. Each case also acts reversed. */
public final class ByCase {
    private final double[] values;

    private ByCase(double[] values) {
        this.values = values;
    }

    public static ByCase of(int cases, IntToDoubleFunction value) {
        double[] values = new double[cases];
        Arrays.setAll(values, value);
        return new ByCase(values);
    }

    public int size() {
        return values.length;
    }

    public double in(int loadCase) {
        return values[loadCase];
    }

    public ByCase plus(ByCase other) {
        return of(values.length, i -> values[i] + other.values[i]);
    }

    public ByCase times(double factor) {
        return of(values.length, i -> factor * values[i]);
    }

    /** The first case in which its magnitude is largest. */
    public int worst() {
        int worst = 0;
        for (int i = 1; i < values.length; i++) {
            if (Math.abs(values[i]) > Math.abs(values[worst]) * (1 + 1e-10)) {
                worst = i;
            }
        }
        return worst;
    }

    /** That magnitude. */
    public double largest() {
        return Math.abs(values[worst()]);
    }

    /** Whether the two differ by no more than binary noise. */
    public boolean isLike(ByCase other) {
        return plus(other.times(-1)).largest() <= Quantity.NOISE * Math.max(1, largest());
    }
}
