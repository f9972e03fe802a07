package org.shearline.engine.standards.cwc;

import java.util.Optional;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;

/** Checks the sizes that a table or figure sets. One that the model leaves out is not checked. */
record Sizes(Sheet sheet, Reference reference) {
    /** Nails are sold by rounded metric lengths, such as 65 mm for 2.5 in. */
    private static final double NAIL_ROUNDING = 0.002;

    static Quantity millimeters(double size) {
        return Quantity.of(size, Unit.MILLIMETER);
    }

    static Symbol symbol(String spelling, String meaning) {
        return Symbol.of(spelling, Measure.SMALL_LENGTH, meaning);
    }

    static Text shown(Quantity size) {
        return Text.amount(size, Measure.SMALL_LENGTH);
    }

    static boolean isSameNail(Quantity listed, Quantity given) {
        return Math.abs(listed.base() - given.base()) <= NAIL_ROUNDING;
    }

    void atLeast(String key, Symbol symbol, Optional<Quantity> given, Quantity least) {
        given.ifPresentOrElse(
                size -> sheet.atLeast(
                        key,
                        symbol.meaning(),
                        Variable.of(symbol, size),
                        Variable.of(symbol.at("min"), least),
                        reference,
                        Text.of("Make it {} or more.", shown(least))),
                () -> sheet.notChecked(
                        symbol.meaning(), Text.of("The model gives no {}. It must be {} or more.", key, shown(least))));
    }

    /** A joint's strength goes with how closely it is fastened, so its spacing has a ratio. */
    void spacing(String id, Symbol symbol, Quantity size, Quantity most, String otherCure) {
        sheet.check(
                id,
                symbol.meaning(),
                Variable.of(symbol, size),
                Variable.of(symbol.at("max"), most),
                reference,
                Text.of("Make it {} or less{}.", shown(most), otherCure));
    }
}
