package org.shearline.engine.standards.asce7.wind;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.math.Variable;
import org.shearline.engine.rules.tables.WorkedTable;
import org.shearline.engine.standards.massing.Massing;

/**
 * Half the height of a story's walls.
 *
 * @param level the level that carries it
 * @param story the level that its story holds up, whose outline it follows
 * @param pressure the velocity pressure at its top
 */
record WallBand(int level, int story, String name, Variable pressure) {
    /** From the top down. The lower half of the first story bears on the foundation. */
    static List<WallBand> of(Massing massing, VelocityPressure wind, WorkedTable table) {
        List<WallBand> bands = new ArrayList<>();
        for (int level = massing.top(); level >= 0; level--) {
            if (level < massing.top()) {
                String name = "Above " + massing.id(level);
                table.row("Wall", name);
                bands.add(new WallBand(
                        level,
                        level + 1,
                        name,
                        wind.at(table, massing.elevation(level) + massing.storyHeight(level + 1) / 2)));
            }
            String name = "Below " + massing.id(level);
            table.row("Wall", name);
            bands.add(new WallBand(level, level, name, wind.at(table, massing.elevation(level))));
        }
        return bands;
    }
}
