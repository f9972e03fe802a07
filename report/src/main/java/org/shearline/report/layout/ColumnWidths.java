package org.shearline.report.layout;

import java.util.Arrays;
import java.util.List;
import org.shearline.report.doc.Block;

/** Shares a width among columns, each of which has a least width and one at which nothing in it wraps. */
final class ColumnWidths {
    /** The most that a column is widened when none is meant to take up what is left. */
    private static final double AIR = 16;

    private static final double SHORT = 120;
    private static final double MOST_WEIGHT = 6;

    private final List<Block.Column> columns;
    private final double[] least;
    private final double[] full;

    /** As {@code full}, but with the headings wrapped. */
    private final double[] body;

    ColumnWidths(List<Block.Column> columns) {
        this.columns = columns;
        least = columns.stream().mapToDouble(Block.Column::width).toArray();
        full = least.clone();
        body = least.clone();
    }

    /** Makes room for a cell. */
    void fit(int column, double leastWidth, double fullWidth, boolean heading) {
        Block.Column spec = columns.get(column);
        if (spec.width() == 0 || spec.grows()) {
            least[column] = Math.max(least[column], leastWidth);
            full[column] = Math.max(full[column], fullWidth);
            body[column] = Math.max(body[column], heading ? leastWidth : fullWidth);
        }
    }

    double[] within(double width) {
        if (sum(least) > width) {
            return leveled(new double[least.length], least, width);
        }
        if (sum(body) > width) {
            return leveled(least, body, width);
        }
        if (sum(full) > width) {
            return leveled(body, full, width);
        }
        double[] widths = full.clone();
        double spare = width - sum(full);
        long growing = columns.stream().filter(Block.Column::grows).count();
        for (int i = 0; i < widths.length; i++) {
            if (growing == 0) {
                widths[i] += Math.min(AIR, spare / widths.length);
            } else if (columns.get(i).grows()) {
                widths[i] += spare / (double) growing;
            }
        }
        return widths;
    }

    /**
     * The widths between two bounds that add up to the total. Short columns stay whole, and long ones share by the
     * square root of their length, which gives about the fewest lines.
     */
    private static double[] leveled(double[] lower, double[] upper, double total) {
        double[] widths = new double[lower.length];
        double low = 0;
        double high = total;
        while (high - low > 0.0001) {
            double level = (low + high) / 2;
            Arrays.setAll(widths, i -> Math.max(lower[i], Math.min(upper[i], level * Math.sqrt(weight(upper[i])))));
            if (sum(widths) > total) {
                high = level;
            } else {
                low = level;
            }
        }
        return widths;
    }

    private static double weight(double width) {
        return Math.max(1, Math.min(width / SHORT, MOST_WEIGHT));
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }
}
