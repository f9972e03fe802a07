package org.shearline.engine.mechanics.wall.path;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;

/** The largest of a value over the loads on a wall. */
final class Envelope {
    private @Nullable Variable largest;
    private LoadKind load = LoadKind.SEISMIC;

    void add(Variable value, LoadKind from) {
        if (largest == null || value.exceeds(largest)) {
            largest = value;
            load = from;
        }
    }

    Optional<Variable> value() {
        return Optional.ofNullable(largest);
    }

    /** "2,813 lb (seismic)". */
    Optional<Text> text() {
        return value().map(value -> Text.of("{} ({})", value, load));
    }
}
