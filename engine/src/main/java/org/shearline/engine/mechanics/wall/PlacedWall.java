package org.shearline.engine.mechanics.wall;

import org.shearline.api.model.Wall;
import org.shearline.engine.rules.tables.Findings;

/**
 * A wall that is ready to design.
 *
 * @param index its position in the model's list
 */
public record PlacedWall(Wall wall, int index, Placement placement) {
    public static PlacedWall alone(Wall wall, int index) {
        return new PlacedWall(wall, index, Placement.of(wall));
    }

    /** Where to report a fault of this wall. */
    public Findings findings() {
        return new Findings().element("walls", index, "wall " + wall.id());
    }
}
