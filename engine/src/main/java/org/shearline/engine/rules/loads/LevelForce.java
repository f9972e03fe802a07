package org.shearline.engine.rules.loads;

import java.util.Optional;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Profile;

/**
 * The force on one level in one direction, at strength level and before any redundancy factor.
 *
 * @param diaphragmForce what the level's diaphragm is designed for, which is no less
 * @param spread how wind is spread across the building, if not evenly; seismic force follows the plan's area
 */
public record LevelForce(Variable force, Variable diaphragmForce, Optional<Profile> spread) {
    public static final Symbol LINE_LOAD =
            Symbol.of("q", Measure.LINE_LOAD, "Line load of the wind, at the sides (a, b) of a strip of the plan");
}
