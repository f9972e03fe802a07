package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shearline.api.model.Axis;
import org.shearline.api.model.Building;
import org.shearline.api.model.BuildingLevel;
import org.shearline.api.model.DiaphragmBehavior;
import org.shearline.api.model.Model;
import org.shearline.api.units.Quantity;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.loads.BuildingLoads;
import org.shearline.engine.rules.tables.Findings;

/**
 * A level and the walls that hold it up.
 *
 * @param number its place from the base, counted from 0
 * @param tolerance how far apart parallel walls may be in one line, in meters
 * @param findings where to report a fault of this level
 */
record Story(
        int number,
        BuildingLevel level,
        Quantity height,
        Outline outline,
        List<PlanWall> walls,
        Grid grid,
        double tolerance,
        Findings findings) {
    static final Quantity USUAL_TOLERANCE = Quantity.feet(1);

    /** From the base up. */
    static List<Story> of(Model model) {
        Building building = model.building().orElseThrow();
        List<PlanWall> walls = IntStream.range(0, model.walls().size())
                .filter(i -> model.walls().get(i).level().isPresent())
                .mapToObj(i -> PlanWall.of(model.walls().get(i), i))
                .toList();
        double tolerance = building.lineTolerance().orElse(USUAL_TOLERANCE).base();
        Grid grid = new Grid(walls, tolerance);
        List<Story> stories = new ArrayList<>();
        Quantity below = Quantity.feet(0);
        for (BuildingLevel level : BuildingLoads.fromTheBase(building)) {
            stories.add(new Story(
                    stories.size(),
                    level,
                    level.elevation().minus(below),
                    Outline.of(level.outline()),
                    walls.stream()
                            .filter(wall -> wall.wall().level().orElseThrow().equals(level.id()))
                            .toList(),
                    grid,
                    tolerance,
                    new Findings()
                            .element("building.levels", building.levels().indexOf(level), "level " + level.id())));
            below = level.elevation();
        }
        return stories;
    }

    String id() {
        return level.id();
    }

    /** How far a wall may be from an edge of the plan and still be on it, in meters. */
    double margin() {
        return Math.max(tolerance, Quantity.inches(1).base()) + 10 * Vector.HAIR;
    }

    DiaphragmBehavior behavior() {
        return level.diaphragm().behavior().orElse(DiaphragmBehavior.FLEXIBLE);
    }

    List<WallLine> lines(Axis axis) {
        return grid.lines(walls, axis);
    }

    List<PlanWall> skewedWalls() {
        return walls.stream().filter(wall -> wall.axis().isEmpty()).toList();
    }

    /** Whether a diaphragm that cannot turn could stand on these walls. */
    boolean hasTwoLinesEachWay() {
        return lines(Axis.X).size() > 1 && lines(Axis.Y).size() > 1;
    }

    Vector centerOfMass() {
        return level.centerOfMass().map(Vector::of).orElseGet(outline::centroid);
    }
}
