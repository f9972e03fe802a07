package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.engine.rules.loads.LoadPattern;

/**
 * The shear of a line or a skewed wall in the story above, where it crosses this diaphragm.
 *
 * @param line the grid line that it is on, unless it is skewed
 * @param force in newtons, in its worst case
 * @param byCase its force in each load case, where those are known
 */
record PointLoad(String name, Optional<String> line, double position, double force, Map<LoadPattern, Double> byCase) {
    static final Symbol SHEAR =
            Symbol.of("V_a", Measure.FORCE, "Shear of the walls of a line above, or a skewed wall's component");

    static PointLoad of(WallLine line, double force, Map<LoadPattern, Double> byCase) {
        return new PointLoad("Line " + line.name(), Optional.of(line.name()), line.position(), force, byCase);
    }

    static PointLoad onNoLine(String name, double position, double force) {
        return new PointLoad(name, Optional.empty(), position, force, Map.of());
    }

    /** What the walls above put on a story along an axis. A skewed wall gives its component. */
    static List<PointLoad> fromAbove(Story above, WallShears shears, Axis axis) {
        List<PointLoad> loads = new ArrayList<>();
        above.lines(axis).forEach(line -> loads.add(of(line, shears.total(line.walls()), Map.of())));
        above.skewedWalls()
                .forEach(wall -> loads.add(onNoLine(
                        "Wall " + wall.id(),
                        wall.middle().along(axis.other()),
                        shears.of(wall).base() * Math.abs(wall.direction().along(axis)))));
        return loads;
    }

    /** Those that stand on none of these lines, and so pass through the diaphragm. */
    static List<PointLoad> offset(List<PointLoad> loads, List<WallLine> lines) {
        return loads.stream()
                .filter(load -> lines.stream().noneMatch(load::isOn))
                .toList();
    }

    /** The shear of those that stand on a line. */
    static Variable on(WallLine line, List<PointLoad> loads) {
        return PlanSymbols.force(
                PlanSymbols.FROM_ABOVE,
                loads.stream()
                        .filter(load -> load.isOn(line))
                        .mapToDouble(PointLoad::force)
                        .sum());
    }

    boolean isOn(WallLine other) {
        return line.equals(Optional.of(other.name()));
    }

    PointLoad carrying(double newtons) {
        return new PointLoad(name, line, position, newtons, Map.of());
    }

    PointLoad in(LoadPattern pattern) {
        return carrying(byCase.getOrDefault(pattern, force));
    }
}
