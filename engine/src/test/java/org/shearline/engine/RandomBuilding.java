package org.shearline.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;

/** A seeded building of one to three L-shaped stories, which can be written moved and turned. */
final class RandomBuilding {
    /** A wall in the plan's own coordinates, in feet and degrees. */
    record PlanWall(String id, int story, double x, double y, double angle, double length, double stiffness) {}

    final List<PlanWall> walls = new ArrayList<>();
    final int stories;
    final double width;
    final double depth;
    final double[] forces;

    private final double notchX;
    private final double notchY;

    RandomBuilding(long seed, boolean skewed) {
        Random random = new Random(seed);
        stories = 1 + random.nextInt(3);
        width = 40 + 2 * random.nextInt(20);
        depth = 40 + 2 * random.nextInt(10);
        notchX = 20 + random.nextInt(15);
        notchY = 20 + random.nextInt(15);
        forces = random.doubles(stories, 2, 9).toArray();
        for (int story = 0; story < stories; story++) {
            for (int line = 0; line < 3; line++) {
                // The middle line of an upper story is often offset from the one below, and the last leaves an
                // overhang.
                double across = line == 1 ? 12 + 4 * random.nextInt(2) : line * (17 + random.nextInt(2));
                for (int part = random.nextInt(2); part < 2; part++) {
                    add(random, story, 1 + 9 * part, across, 0);
                    add(random, story, across, 1 + 9 * part, 90);
                }
            }
            if (skewed) {
                add(random, story, 22, 3, 20 + random.nextInt(50));
            }
        }
    }

    private void add(Random random, int story, double x, double y, double angle) {
        double length = 3 + random.nextInt(6);
        boolean reversed = random.nextBoolean();
        double reach = reversed ? length : 0;
        walls.add(new PlanWall(
                "W" + walls.size(),
                story,
                x + reach * cos(angle),
                y + reach * cos(angle - 90),
                reversed ? angle - 180 : angle,
                length,
                5 + random.nextInt(40)));
    }

    static double cos(double degrees) {
        return degrees % 90 == 0 ? Math.rint(Math.cos(Math.toRadians(degrees))) : Math.cos(Math.toRadians(degrees));
    }

    /** The centroid's coordinate along x (0) or y (1): the whole rectangle less the notch at its far corner. */
    double centroid(int axis) {
        double notch = (width - notchX) * (depth - notchY);
        double whole = width * depth;
        return (whole * (axis == 0 ? width : depth) / 2 - notch * (axis == 0 ? width + notchX : depth + notchY) / 2)
                / (whole - notch);
    }

    /** The model, turned a quarter counterclockwise if asked, and then moved. */
    String yaml(String diaphragm, boolean turned, double byX, double byY) {
        BiFunction<Double, Double, String> point =
                (x, y) -> "[" + feet((turned ? -y : x) + byX) + ", " + feet((turned ? x : y) + byY) + "]";
        String outline = String.join(
                ", ",
                point.apply(0.0, 0.0),
                point.apply(width, 0.0),
                point.apply(width, notchY),
                point.apply(notchX, notchY),
                point.apply(notchX, depth),
                point.apply(0.0, depth));
        StringBuilder yaml = new StringBuilder("""
                format: 1
                basis: {standard: SDPWS-2021, method: LRFD, loads: ASCE7-22}
                site: {SDS: 1.0, SD1: 0.6, S1: 0.5, riskCategory: II, windSpeed: 110 mph, exposure: C}
                assemblies: {SW: {designShear: {seismic: 900 plf, wind: 1200 plf}}}
                building:
                  system: wood-panel-bearing-wall
                  rho: 1
                  levels:
                """);
        for (int story = 0; story < stories; story++) {
            yaml.append("    - {id: L%d, elevation: %d ft, seismicForce: %s kip, diaphragm: {%s}, outline: [%s]}%n"
                    .formatted(story, 9 * (story + 1), forces[story], diaphragm, outline));
        }
        yaml.append("walls:\n");
        for (PlanWall wall : walls) {
            yaml.append(
                    "  - {id: %s, type: segmented, level: L%d, at: %s, angle: %s deg, length: %s, height: 8 ft, assembly: SW, stiffness: %s kip/in, loads: {dead: 100 plf}}%n"
                            .formatted(
                                    wall.id(),
                                    wall.story(),
                                    point.apply(wall.x(), wall.y()),
                                    wall.angle() + (turned ? 90 : 0),
                                    feet(wall.length()),
                                    wall.stiffness()));
        }
        return yaml.toString();
    }

    private static String feet(double value) {
        return BigDecimal.valueOf(value).setScale(12, RoundingMode.HALF_UP).toPlainString() + " ft";
    }
}
