package org.shearline.engine.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;

/**
 * The shear of a line or a skewed wall in the story above, where it crosses this diaphragm.
 *
 * @param line the grid line that it is on, unless it is skewed
 * @param force in newtons
 */
record PointLoad(String name, Optional<String> line, double position, double force) {
    static PointLoad of(WallLine line, double force) {
        return new PointLoad("Line " + line.name(), Optional.of(line.name()), line.position(), force);
    }

    /** What the walls above put on a story along an axis. A skewed wall gives its component. */
    static List<PointLoad> fromAbove(Story above, WallShears shears, Axis axis) {
        List<PointLoad> loads = new ArrayList<>();
        above.lines(axis).forEach(line -> loads.add(of(line, shears.total(line.walls()))));
        above.skewedWalls()
                .forEach(wall -> loads.add(new PointLoad(
                        "Wall " + wall.id(),
                        Optional.empty(),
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
        return new PointLoad(name, line, position, newtons);
    }
}
