package org.shearline.engine.mechanics.building;

import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.units.Measure;
import org.shearline.engine.mechanics.structure.Part;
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
}
