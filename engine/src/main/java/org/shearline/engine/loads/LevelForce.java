package org.shearline.engine.loads;

import java.util.Optional;
import org.shearline.api.math.Variable;
import org.shearline.engine.plan.Profile;

/**
 * The force on one level in one direction, at strength level and before any redundancy factor.
 *
 * @param diaphragmForce what the level's diaphragm is designed for, which is no less
 * @param spread how it is spread across the building; without it, seismic force follows the plan's area and wind is even
 */
public record LevelForce(Variable force, Variable diaphragmForce, Optional<Profile> spread) {}
