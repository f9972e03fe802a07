package org.shearline.engine.design;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.model.PlanPoint;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Vector;

/** Finds the walls that do most against a story's twist: the parallel ones that stand farthest apart. */
final class EndWalls {
    /** The part of the distance across the walls, at each side, that counts as an end. */
    private static final double END = 0.1;

    private EndWalls() {}

    /** The ids of such walls in every story. */
    static Set<String> of(List<Wall> walls) {
        return walls.stream()
                .filter(wall -> wall.level().isPresent())
                .collect(Collectors.groupingBy(Wall::level))
                .values()
                .stream()
                .flatMap(EndWalls::inStory)
                .map(Wall::id)
                .collect(Collectors.toSet());
    }

    private static Stream<Wall> inStory(List<Wall> walls) {
        Collection<List<Wall>> byDirection =
                walls.stream().collect(Collectors.groupingBy(EndWalls::degrees)).values();
        double widest = byDirection.stream().mapToDouble(EndWalls::spread).max().orElseThrow();
        return byDirection.stream()
                .filter(parallel -> spread(parallel) >= widest - Vector.HAIR)
                .flatMap(parallel -> {
                    DoubleSummaryStatistics all = places(parallel);
                    return parallel.stream()
                            .filter(wall ->
                                    Math.min(across(wall) - all.getMin(), all.getMax() - across(wall)) <= END * widest);
                });
    }

    private static DoubleSummaryStatistics places(List<Wall> parallel) {
        return parallel.stream().mapToDouble(EndWalls::across).summaryStatistics();
    }

    private static double spread(List<Wall> parallel) {
        DoubleSummaryStatistics all = places(parallel);
        return all.getMax() - all.getMin();
    }

    private static int degrees(Wall wall) {
        double degrees =
                wall.angle().map(angle -> angle.to(Unit.DEGREE).value()).orElse(0.0);
        return Math.floorMod(Math.round(degrees), 180);
    }

    private static double across(Wall wall) {
        PlanPoint at = wall.at().orElseThrow();
        return Vector.at(Quantity.of(degrees(wall), Unit.DEGREE))
                .cross(new Vector(at.x().base(), at.y().base()));
    }
}
