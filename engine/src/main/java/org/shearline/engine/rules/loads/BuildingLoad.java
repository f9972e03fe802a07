package org.shearline.engine.rules.loads;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.shearline.api.calc.Reference;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;

/**
 * Wind or earthquake on a whole building.
 *
 * @param forces for each axis, the force on each level from the lowest up
 * @param patterns the load cases, which the reference gives
 * @param seismic what else an earthquake brings
 */
public record BuildingLoad(
        LoadKind kind,
        Map<Axis, List<LevelForce>> forces,
        List<LoadPattern> patterns,
        Reference patternReference,
        Optional<SeismicRules> seismic) {
    public LevelForce on(int level, Axis axis) {
        return Objects.requireNonNull(forces.get(axis)).get(level);
    }
}
