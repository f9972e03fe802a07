package org.shearline.engine.mechanics.diaphragm;

import java.util.List;
import java.util.Optional;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;

/** What one load does to a span, at the level of design. */
record SpanForces(
        LoadKind load,
        Beam.Loading loading,
        Variable reaction,
        Variable unitShear,
        Variable unitCapacity,
        Variable moment,
        Variable chordForce,
        Optional<Variable> spliceForce,
        List<Variable> collectorForces,
        Optional<Variable> cornerForce) {
    double ratio() {
        return unitShear.base() / unitCapacity.base();
    }
}
