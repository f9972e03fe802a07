package org.shearline.engine.mechanics.wall.shear;

import java.util.Optional;
import org.shearline.api.calc.Reference;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Wall;
import org.shearline.engine.rules.Clause;
import org.shearline.engine.rules.Elevation;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.rules.tables.Findings;

/**
 * What each of the three methods works from.
 *
 * @param offset from each end to the tie, if the model gives one
 * @param sharesLine whether it shares the load of its line with other walls in proportion to capacity
 * @param place where to report a fault of this wall
 */
public record WallUnderDesign(
        Wall wall,
        Elevation elevation,
        WoodStandard standard,
        SheathingChoice sheathing,
        Optional<Variable> offset,
        Optional<Deflection> deflection,
        WallSheets sheets,
        boolean sharesLine,
        boolean loadedFromAbove,
        Findings place) {

    public Variable height() {
        return elevation.height();
    }

    public Reference cite(Clause clause) {
        return standard.cite(clause);
    }
}
