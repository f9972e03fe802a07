package org.shearline.report.ink;

import java.util.ArrayList;
import java.util.List;

/**
 * A path through spots.
 *
 * @param curved whether the spots after the first are Bézier curves, each two control points and an end
 */
public record Outline(List<Spot> spots, boolean curved, boolean closed) {
    /** The distance of a control point that makes a quarter of a unit circle. */
    private static final double KAPPA = 0.5523;

    public static Outline line(double x1, double y1, double x2, double y2) {
        return through(List.of(new Spot(x1, y1), new Spot(x2, y2)));
    }

    public static Outline through(List<Spot> spots) {
        return new Outline(spots, false, false);
    }

    public static Outline polygon(List<Spot> corners) {
        return new Outline(corners, false, true);
    }

    /** The ellipse that fills an area. */
    public static Outline oval(Area area) {
        double a = area.width() / 2;
        double b = area.height() / 2;
        Spot center = new Spot(area.left() + a, area.top() + b);
        List<Spot> spots = new ArrayList<>(List.of(center.moved(a, 0)));
        int x = 1;
        int y = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            spots.add(center.moved(a * (x - KAPPA * y), b * (y + KAPPA * x)));
            spots.add(center.moved(a * (KAPPA * x - y), b * (KAPPA * y + x)));
            spots.add(center.moved(-a * y, b * x));
            int turned = -y;
            y = x;
            x = turned;
        }
        return new Outline(spots, true, true);
    }

    public Outline moved(double right, double down) {
        return new Outline(spots.stream().map(spot -> spot.moved(right, down)).toList(), curved, closed);
    }
}
