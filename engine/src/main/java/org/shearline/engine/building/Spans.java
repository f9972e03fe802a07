package org.shearline.engine.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.shearline.api.model.Axis;
import org.shearline.api.model.SpanRule;
import org.shearline.engine.plan.Profile;

/**
 * How the lines of one direction take what lies between and beyond them.
 *
 * @param lines two or more, in order across the plan
 */
record Spans(List<WallLine> lines, SpanRule rule) {
    /** The force of a wall in the story above, where it crosses this diaphragm. */
    record PointLoad(Optional<String> line, double position, double force) {}

    /** What the walls above put on a story along an axis. A skewed wall gives its component. */
    static List<PointLoad> fromAbove(Story above, WallShears shears, Axis axis) {
        List<PointLoad> loads = new ArrayList<>();
        above.lines(axis)
                .forEach(line -> loads.add(
                        new PointLoad(Optional.of(line.name()), line.position(), shears.total(line.walls()))));
        above.skewedWalls()
                .forEach(wall -> loads.add(new PointLoad(
                        Optional.empty(),
                        wall.middle().along(axis.other()),
                        shears.of(wall).base() * Math.abs(wall.direction().along(axis)))));
        return loads;
    }

    /** Those that stand on none of these lines, and so pass through the diaphragm. */
    static List<PointLoad> offset(List<PointLoad> loads, List<WallLine> lines) {
        return loads.stream()
                .filter(load -> lines.stream().noneMatch(line -> load.line().equals(Optional.of(line.name()))))
                .toList();
    }

    private double position(int line) {
        return lines.get(line).position();
    }

    /** Where a line's tributary width starts; one past the last line gives where that one's ends. */
    double border(int line, Profile spread) {
        if (line == 0 || line == lines.size()) {
            return line == 0 ? spread.from() : spread.to();
        }
        return Math.max(spread.from(), Math.min(spread.to(), (position(line - 1) + position(line)) / 2));
    }

    /** A line's share of a spread load that is tilted to move its resultant by a distance. */
    double share(int line, Profile spread, double eccentricity) {
        double center = spread.centroid();
        double total = spread.total();
        double variance =
                spread.integral(spread.from(), spread.to(), place -> (place - center) * (place - center)) / total;
        DoubleUnaryOperator tilt = place -> 1 + eccentricity * (place - center) / variance;
        if (rule == SpanRule.TRIBUTARY) {
            return spread.integral(border(line, spread), border(line + 1, spread), tilt) / total;
        }
        double sum = 0;
        for (int span = 0; span <= lines.size(); span++) {
            double from = span == 0 ? spread.from() : position(span - 1);
            double to = span == lines.size() ? spread.to() : position(span);
            sum += spread.integral(from, to, place -> tilt.applyAsDouble(place) * reaction(line, place));
        }
        return sum / total;
    }

    /** A line's part of the forces from above: all of one that stands on it, and the lever's share of the others. */
    double fromAbove(int line, List<PointLoad> loads) {
        double direct = loads.stream()
                .filter(load -> load.line().equals(Optional.of(lines.get(line).name())))
                .mapToDouble(PointLoad::force)
                .sum();
        return direct + transferred(line, loads);
    }

    double transferred(int line, List<PointLoad> loads) {
        return offset(loads, lines).stream()
                .mapToDouble(load -> load.force() * reaction(line, load.position()))
                .sum();
    }

    /** A line's reaction to a unit load, on simple spans with an overhang at each end. */
    private double reaction(int line, double place) {
        int left = 0;
        while (left + 2 < lines.size() && position(left + 1) < place) {
            left++;
        }
        double toRight = (place - position(left)) / (position(left + 1) - position(left));
        if (line == left) {
            return 1 - toRight;
        }
        return line == left + 1 ? toRight : 0;
    }
}
