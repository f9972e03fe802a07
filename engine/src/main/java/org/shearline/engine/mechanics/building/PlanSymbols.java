package org.shearline.engine.mechanics.building;

import static org.shearline.api.units.Measure.BUILDING_FORCE;
import static org.shearline.api.units.Measure.LENGTH;

import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;

/** The symbols of a building's distribution, and the cells of its tables. */
final class PlanSymbols {
    static final Symbol LEVEL_FORCE = Symbol.of("F_lev", BUILDING_FORCE, "Force on a level, at strength level");
    static final Symbol LINE_SHEAR = Symbol.of("V_line", Measure.FORCE, "Shear in a line of walls, at strength level");
    static final Symbol WALL_SHEAR = Symbol.of("V_g", Measure.FORCE, "Shear before load factors");

    static final Symbol FROM_ABOVE =
            Symbol.of("V_up", Measure.FORCE, "Shear of the walls on the same line in the story above");
    static final Symbol SIZE = Symbol.of("B", LENGTH, "Size of a level across the force");
    private static final Symbol X = Symbol.of("X", LENGTH, "Plan coordinate along the x axis");
    private static final Symbol Y = Symbol.of("Y", LENGTH, "Plan coordinate along the y axis");

    private PlanSymbols() {}

    static Symbol coordinate(Axis axis) {
        return axis == Axis.X ? X : Y;
    }

    static Variable place(Axis axis, String label, double meters) {
        return Variable.of(coordinate(axis).at(label), Vector.length(meters));
    }

    /** A plain number without the residue of sums that should cancel. */
    static Variable factor(Symbol symbol, double value) {
        return Variable.of(symbol, Quantity.number(Math.abs(value) < Quantity.NOISE ? 0 : value));
    }

    static Variable force(Symbol symbol, double newtons) {
        return Variable.of(symbol, Quantity.of(Math.abs(newtons) < Vector.HAIR ? 0 : newtons, Unit.NEWTON));
    }

    static Text length(double meters) {
        return Words.length(Vector.length(meters));
    }

    static Text stretch(Interval stretch) {
        return Text.of("{} to {}", length(stretch.from()), length(stretch.to()));
    }

    /** A row of a table, each cell as {@link Text#of} sets it. */
    static List<Text> row(Object... cells) {
        return Stream.of(cells).map(cell -> Text.of("{}", cell)).toList();
    }
}
