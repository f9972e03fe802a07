package org.shearline.engine.mechanics.building;

import java.util.List;
import org.shearline.api.model.Axis;

/**
 * The walls of one story that stand on one grid line.
 *
 * @param axis the direction that they run in, and that of the force which they resist
 * @param position where the line is, across that direction
 */
record WallLine(Axis axis, String name, double position, List<PlanWall> walls) {
    /** The part that it adds to the ids of its values. */
    String id() {
        return "line" + name;
    }
}
