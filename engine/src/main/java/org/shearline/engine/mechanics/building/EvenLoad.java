package org.shearline.engine.mechanics.building;

import java.util.Optional;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.DiaphragmLoad;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Unit;

/**
 * An even load along a bay that gives no less shear or moment than the real one.
 *
 * @param tip on an overhang, the shear of the walls that stand on it, taken at its free edge
 */
record EvenLoad(Variable value, Optional<Variable> tip) {
    static final Symbol SPAN = Symbol.of("L_d", Measure.LENGTH, "Span of a diaphragm");
    static final Symbol SYMBOL = Symbol.of("w", Measure.LINE_LOAD, "Even load along a diaphragm");
    static final Symbol SHARE =
            Symbol.of("η_b", Measure.FACTOR, "Depth of a span's narrowest part over that of all its parts");

    DiaphragmLoad at(LoadLevel level) {
        DiaphragmLoad.Builder load =
                DiaphragmLoad.builder().lineLoad(value.to(Unit.PLF)).level(level);
        tip.ifPresent(force -> load.tipLoad(force.to(Unit.POUND)));
        return load.build();
    }
}
