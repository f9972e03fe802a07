package org.shearline.engine.mechanics.building;

import java.util.List;
import java.util.Map;
import org.shearline.api.math.Variable;

/** The shear that one analysis gives each wall of a story under one load: the largest of its cases, at strength level. */
record WallShears(Map<String, Variable> byWall) {
    static final WallShears NONE = new WallShears(Map.of());

    Variable of(PlanWall wall) {
        return byWall.getOrDefault(wall.id(), PlanSymbols.force(PlanSymbols.WALL_SHEAR, 0));
    }

    double total(List<PlanWall> walls) {
        return walls.stream().mapToDouble(wall -> of(wall).base()).sum();
    }
}
