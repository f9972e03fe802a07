package org.shearline.report.ink;

import java.util.List;

/** How a line is drawn. The dashes are lengths on and off by turns, and empty for a solid line. */
public record Pen(double width, double gray, List<Double> dashes) {
    /** A solid black line. */
    public static Pen black(double width) {
        return new Pen(width, 0, List.of());
    }
}
