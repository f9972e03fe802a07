package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.wall.stack.Support;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Span;

/** Finds from the plan which walls each wall stands on. */
final class Stacks {
    private record Below(PlanWall wall, double from, double to) {}

    private Stacks() {}

    /** The walls of the story below that are on the same line and under some of its length. */
    static List<Support> supports(PlanWall upper, Story below) {
        List<Below> candidates = below.walls().stream()
                .filter(lower -> isInLine(upper, lower, below))
                .map(lower -> along(upper, lower))
                .filter(lower -> overlap(upper, lower) > Vector.HAIR)
                .sorted(Comparator.comparingDouble(lower -> lower.from() + lower.to()))
                .toList();
        List<Below> found = candidates.stream()
                .filter(lower -> candidates.stream().noneMatch(other -> isNearerTwin(upper, other, lower)))
                .toList();
        List<Support> supports = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Below lower = found.get(i);
            // Each place goes to the nearest wall below, which says whether it can take the force.
            Span reach = new Span(
                    i == 0 ? Support.EVERYWHERE.left() : border(found.get(i - 1), lower),
                    i == found.size() - 1 ? Support.EVERYWHERE.right() : border(lower, found.get(i + 1)));
            PlanWall wall = lower.wall();
            supports.add(new Support(
                    wall.id(),
                    Vector.length(upper.start().minus(wall.start()).dot(wall.direction())),
                    upper.direction().dot(wall.direction()) < 0,
                    reach,
                    lower.equals(Collections.max(found, Comparator.comparingDouble(each -> overlap(upper, each))))));
        }
        return supports;
    }

    /** Of two walls side by side, as in a double party wall, the upper wall stands on the nearer. */
    private static boolean isNearerTwin(PlanWall upper, Below other, Below lower) {
        ToDoubleFunction<Below> away =
                each -> Math.abs(upper.direction().cross(each.wall().middle().minus(upper.start())));
        double nearer = away.applyAsDouble(lower) - away.applyAsDouble(other);
        return new Interval(other.from(), other.to()).overlaps(new Interval(lower.from(), lower.to()))
                && (nearer > Vector.HAIR
                        || (nearer > -Vector.HAIR
                                && other.wall().index() < lower.wall().index()));
    }

    private static boolean isInLine(PlanWall upper, PlanWall lower, Story below) {
        Optional<String> line = below.grid().lineOf(upper);
        return line.isPresent()
                ? line.equals(below.grid().lineOf(lower))
                : upper.isParallelTo(lower)
                        && Math.abs(lower.direction().cross(upper.middle().minus(lower.start())))
                                <= below.tolerance() + Vector.HAIR;
    }

    private static Below along(PlanWall upper, PlanWall lower) {
        double start = lower.start().minus(upper.start()).dot(upper.direction());
        double end = lower.end().minus(upper.start()).dot(upper.direction());
        return new Below(lower, Math.min(start, end), Math.max(start, end));
    }

    private static double overlap(PlanWall upper, Below lower) {
        return Math.min(upper.length(), lower.to()) - Math.max(0, lower.from());
    }

    private static Quantity border(Below left, Below right) {
        return Vector.length((left.to() + right.from()) / 2);
    }
}
