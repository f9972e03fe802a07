package org.shearline.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shearline.report.ink.Outline;
import org.shearline.report.ink.Spot;

/** Diagonal lines within a polygon. */
final class Hatching {
    private static final double PITCH = 5;

    private Hatching() {}

    /** Each line is where x + y is a multiple of the pitch, so that neighboring regions match. */
    static List<Outline> of(List<Spot> corners) {
        double least = corners.stream().mapToDouble(Hatching::level).min().orElse(0);
        double most = corners.stream().mapToDouble(Hatching::level).max().orElse(0);
        List<Outline> lines = new ArrayList<>();
        for (int n = (int) Math.ceil(least / PITCH); n * PITCH < most; n++) {
            List<Spot> crossings = crossings(corners, n * PITCH);
            for (int i = 0; i + 1 < crossings.size(); i += 2) {
                lines.add(Outline.through(crossings.subList(i, i + 2)));
            }
        }
        return lines;
    }

    private static List<Spot> crossings(List<Spot> corners, double level) {
        List<Spot> crossings = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Spot from = corners.get(i);
            Spot to = corners.get((i + 1) % corners.size());
            if ((level(from) <= level) != (level(to) <= level)) {
                double share = (level - level(from)) / (level(to) - level(from));
                crossings.add(from.moved(share * (to.x() - from.x()), share * (to.y() - from.y())));
            }
        }
        crossings.sort(Comparator.comparingDouble(Spot::x));
        return crossings;
    }

    private static double level(Spot spot) {
        return spot.x() + spot.y();
    }
}
