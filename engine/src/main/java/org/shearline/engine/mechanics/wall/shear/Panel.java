package org.shearline.engine.mechanics.wall.shear;

import java.util.Optional;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.engine.rules.Span;
import org.shearline.engine.rules.Symbols;

/**
 * A part of a wall that overturns as one body between two posts: a segment, or the whole of a perforated or
 * force-transfer wall.
 *
 * @param number the segment's number, or 0 for a panel that is alone
 * @param length its length in elevation
 * @param shearLength the length that takes its shear: b, L, or the sum of a perforated wall's segments
 * @param arm the lever arm between tie and post
 * @param repeated whether it is just like an earlier panel, so that its working need not be printed
 */
public record Panel(
        int number,
        Span span,
        Variable length,
        Variable shearLength,
        Optional<Variable> openingFactor,
        Optional<Variable> arm,
        Reference chordReference,
        boolean repeated) {

    private static final Symbol ARM =
            Symbol.of("b_eff", Measure.LENGTH, "Lever arm between hold-down and compression post");

    static Panel of(
            WallUnderDesign wall,
            int number,
            Span span,
            Variable length,
            Variable shearLength,
            Optional<Variable> openingFactor,
            Reference chordReference) {
        Panel bare =
                new Panel(number, span, length, shearLength, openingFactor, Optional.empty(), chordReference, false);
        Optional<Variable> arm = wall.offset().map(offset -> {
            Expr both = Expr.constant(2).times(offset);
            if (!shearLength.exceeds(both)) {
                throw wall.place()
                        .refusal(
                                "holdDown.offset",
                                "leaves no lever arm in a length of " + Text.of("{}", shearLength)
                                        + "; use a smaller offset");
            }
            return bare.scope(wall.sheets().factors())
                    .step(
                            "leverArm",
                            bare.own(ARM),
                            bare.titled("Lever arm"),
                            shearLength.minus(both),
                            Symbols.GEOMETRY);
        });
        return new Panel(number, span, length, shearLength, openingFactor, arm, chordReference, false);
    }

    /** The whole wall, by statics alone. */
    static Panel whole(WallUnderDesign wall) {
        Variable length = wall.elevation().length();
        return of(wall, 0, wall.elevation().span(), length, length, Optional.empty(), Symbols.STATICS);
    }

    Panel asRepeat() {
        return new Panel(number, span, length, shearLength, openingFactor, arm, chordReference, true);
    }

    public Sheet scope(Sheet sheet) {
        Sheet scope = number == 0 ? sheet : sheet.scope("segment" + number);
        return repeated ? scope.unprinted() : scope;
    }

    public Symbol own(Symbol symbol) {
        return number == 0 ? symbol : symbol.at(number);
    }

    public String titled(String title) {
        return number == 0 ? title : title + ", segment " + number;
    }

    public Expr unitShear(Expr shear) {
        return shear.over(effectiveLength());
    }

    /** The force in each post from a shear that acts at a height above them. */
    public Expr chordForce(Expr shear, Expr height) {
        return shear.times(height).over(reduced(arm.orElse(shearLength)));
    }

    /** As statics alone has it, without what a standard adds for a perforated wall's openings. */
    public double staticChordForce(double shear, double height) {
        return shear
                * height
                / (length.base() - shearLength.base() + arm.orElse(shearLength).base());
    }

    /** The length over which its shear counts as even. */
    public Expr effectiveLength() {
        return reduced(shearLength);
    }

    /** How much more the panel's end lifts than its tie does. */
    Optional<Expr> leverRatio() {
        return arm.map(shearLength::over);
    }

    private Expr reduced(Variable full) {
        return openingFactor.map(factor -> factor.times(full)).orElse(full);
    }
}
