package org.shearline.engine.mechanics.building;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.units.Measure;
import org.shearline.engine.mechanics.structure.Part;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;

/** The symbols that the parts of a building's distribution share. */
final class PlanSymbols {
    static final Symbol LEVEL_FORCE = Symbol.of("F_lev", Measure.BUILDING_FORCE, "Force on a level, at strength level");
    static final Symbol DIAPHRAGM_FORCE = Symbol.of("F_d", Measure.BUILDING_FORCE, "Design force on a diaphragm");
    static final Symbol WALL_SHEAR = Symbol.of("V_g", Measure.FORCE, "Shear before load factors");

    private PlanSymbols() {}

    /** A row of a table, each cell as {@link Text#of} sets it. */
    static List<Text> row(Object... cells) {
        return Stream.of(cells).map(cell -> Text.of("{}", cell)).toList();
    }

    static String names(Stream<? extends Part> parts) {
        return Words.list(parts.map(Part::name).toList());
    }

    /** The first of some things whose measure is largest in magnitude. */
    static <T> T largest(List<T> things, ToDoubleFunction<T> measure) {
        T best = things.get(0);
        double most = Math.abs(measure.applyAsDouble(best));
        for (T thing : things) {
            double value = Math.abs(measure.applyAsDouble(thing));
            if (value > most * (1 + 1e-7) + Vector.HAIR) {
                best = thing;
                most = value;
            }
        }
        return best;
    }
}
