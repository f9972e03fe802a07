package org.shearline.engine.mechanics.structure;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Vector;

/** The lines of walls through all the stories: lettered where they run along x, and numbered where along y. */
final class Grid {
    private static final int LETTERS = 26;

    private final Map<String, String> names = new HashMap<>();

    /** A wall joins a line if it is within the tolerance of any wall on it, so no order of the walls matters. */
    Grid(List<PlanWall> walls, double tolerance) {
        for (Axis axis : Axis.values()) {
            List<PlanWall> parallel = along(walls, axis)
                    .sorted(Comparator.comparingDouble(wall -> position(wall, axis)))
                    .toList();
            int line = 0;
            for (int i = 0; i < parallel.size(); i++) {
                if (i > 0
                        && position(parallel.get(i), axis) - position(parallel.get(i - 1), axis)
                                > tolerance + Vector.HAIR) {
                    line++;
                }
                names.put(parallel.get(i).id(), axis == Axis.X ? letters(line) : Integer.toString(line + 1));
            }
        }
    }

    private static Stream<PlanWall> along(List<PlanWall> walls, Axis axis) {
        return walls.stream().filter(wall -> wall.axis().equals(Optional.of(axis)));
    }

    private static double position(PlanWall wall, Axis axis) {
        return wall.middle().along(axis.other());
    }

    private static String letters(int index) {
        return (index < LETTERS ? "" : letters(index / LETTERS - 1)) + (char) ('A' + index % LETTERS);
    }

    /** The lines that some piers make, in order across the plan. */
    List<WallLine> lines(List<Pier> piers, Axis axis) {
        return piers.stream()
                .filter(pier -> pier.wall().axis().equals(Optional.of(axis)))
                .collect(Collectors.groupingBy(
                        pier -> Objects.requireNonNull(names.get(pier.wall().id()))))
                .entrySet()
                .stream()
                .map(line -> new WallLine(axis, line.getKey(), line.getValue()))
                .sorted(Comparator.comparingDouble(WallLine::position))
                .toList();
    }
}
