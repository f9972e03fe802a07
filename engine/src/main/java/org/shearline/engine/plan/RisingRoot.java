package org.shearline.engine.plan;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Finds where a rising function reaches a value. The answer stays bracketed, so the search cannot oscillate. */
public final class RisingRoot {
    private static final double PRECISION = 1e-13;

    /** Every third step halves the bracket, so this is more than a double's digits need. */
    private static final int MOST_STEPS = 300;

    private RisingRoot() {}

    /** Forces that add up to a total, and the deflection that they all give. */
    public record Shares(List<Double> forces, double deflection) {}

    /** Shares a force among springs, each of whose deflection rises with its force. One with slack may take none. */
    public static Shares shares(List<DoubleUnaryOperator> deflections, double total) {
        double least = deflections.stream()
                .mapToDouble(curve -> curve.applyAsDouble(0))
                .min()
                .orElseThrow();
        double most = deflections.stream()
                .mapToDouble(curve -> curve.applyAsDouble(total))
                .min()
                .orElseThrow();
        double common = find(
                deflection -> deflections.stream()
                        .mapToDouble(curve -> find(curve, deflection, 0, total))
                        .sum(),
                total,
                least,
                most);
        return new Shares(
                deflections.stream().map(curve -> find(curve, common, 0, total)).toList(), common);
    }

    /** The place between the bounds, or the nearer bound if the value lies beyond them. */
    public static double find(DoubleUnaryOperator function, double target, double from, double to) {
        double low = from;
        double high = to;
        double below = function.applyAsDouble(low) - target;
        if (below >= 0) {
            return low;
        }
        double above = function.applyAsDouble(high) - target;
        if (above <= 0) {
            return high;
        }
        int lastMoved = 0;
        for (int step = 1; step <= MOST_STEPS && high - low > PRECISION * Math.abs(high); step++) {
            double x = step % 3 == 0 ? (low + high) / 2 : low + (high - low) * below / (below - above);
            double miss = function.applyAsDouble(x) - target;
            if (Math.abs(miss) <= PRECISION * Math.abs(target)) {
                return x;
            }
            // The Illinois rule: an end that stays put twice counts for half, so that it too moves.
            if (miss < 0) {
                low = x;
                below = miss;
                above /= lastMoved < 0 ? 2 : 1;
            } else {
                high = x;
                above = miss;
                below /= lastMoved > 0 ? 2 : 1;
            }
            lastMoved = miss < 0 ? -1 : 1;
        }
        return (low + high) / 2;
    }
}
