package org.shearline.engine.mechanics.wall.path;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.api.units.UnitSystem;
import org.shearline.engine.rules.Symbols;

/** Turns the largest spacing that works into one to build, and counts the pieces. */
final class Spacing {
    static final Symbol SPACING = Symbol.of("s", Measure.SMALL_LENGTH, "Spacing of fasteners or straps");

    private static final Symbol COUNT = Symbol.of("n", Measure.COUNT, "Number of fasteners or straps");

    /** One piece would let a plate turn about it. */
    private static final Expr FEWEST = Expr.constant(2);

    private Spacing() {}

    /** Down to the half inch or ten millimeters. */
    static Expr roundedDown(Expr spacing, UnitSystem units) {
        Expr increment = Expr.constant(
                units == UnitSystem.US ? Quantity.inches(0.5) : Quantity.of(10, Unit.MILLIMETER), Measure.SMALL_LENGTH);
        return spacing.over(increment).floor().times(increment);
    }

    /** Rounded up in each stretch, and at least two. */
    static Variable count(Sheet sheet, String id, String title, List<? extends Expr> lengths, Variable spacing) {
        List<Expr> terms = new ArrayList<>();
        List<Expr> rest = new ArrayList<>(lengths);
        while (!rest.isEmpty()) {
            Expr length = rest.get(0);
            int before = rest.size();
            rest.removeIf(other -> !other.exceeds(length) && !length.exceeds(other));
            Expr spaced = length.over(spacing).ceiling();
            Expr each = FEWEST.exceeds(spaced) ? Expr.max(spaced, FEWEST) : spaced;
            terms.add(
                    before - rest.size() == 1
                            ? each
                            : Expr.constant(before - rest.size()).times(each));
        }
        return sheet.step(id, COUNT, title, Expr.sum(terms), Symbols.GEOMETRY);
    }
}
