package org.shearline.api.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shearline.api.units.Dimension;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Unit;

class ExprTest {
    private final Variable shear = Variables.of("V", 2250, Measure.FORCE);
    private final Variable height = Variables.of("h", 8, Measure.LENGTH);

    /** NEHRP 2000 Commentary, Example 2: T = 2,250 x 8 / (0.8 x 8). */
    @Test
    void carriesDimensions() {
        Expr tension = shear.times(height).over(Variables.factor("C_o", 0.8).times(height));
        assertThat(tension.to(Unit.POUND).value()).isCloseTo(2812.5, within(1e-9));
        assertThat(height.pow(2).sqrt().dimension()).isEqualTo(Dimension.LENGTH);
        assertThat(tension.variables())
                .map(variable -> variable.symbol().toString())
                .containsExactly("V", "h", "C_o");
    }

    @Test
    void stopsAtUnlikeDimensions() {
        Stream.<Supplier<Object>>of(
                        () -> shear.plus(height),
                        () -> Expr.min(shear, height),
                        () -> shear.exceeds(height),
                        () -> shear.to(Unit.FOOT),
                        () -> Expr.constant(2).pow(height),
                        () -> shear.giving(Unit.INCH),
                        () -> Variable.of(shear.symbol(), height),
                        height::sqrt,
                        height::ceiling,
                        height::sin)
                .forEach(slip -> assertThatThrownBy(slip::get).isInstanceOf(ArithmeticException.class));
    }

    @Test
    void stopsAtWhatHasNoValue() {
        Expr noise = Expr.constant(0.1).plus(Expr.constant(0.2)).minus(Expr.constant(0.3));
        Stream.<Supplier<Expr>>of(
                        () -> shear.over(Expr.constant(0)),
                        () -> Expr.constant(0).over(Expr.constant(0)),
                        () -> shear.over(noise),
                        () -> Expr.constant(-1).sqrt(),
                        () -> Expr.constant(1e200).pow(2))
                .forEach(slip -> assertThatThrownBy(slip::get).isInstanceOf(ArithmeticException.class));
    }

    @Test
    void roundsCountsWithoutNoise() {
        assertThat(Expr.constant(0.1 + 0.2).over(Expr.constant(0.1)).ceiling().base())
                .isEqualTo(3);
        assertThat(Expr.constant(0.3).over(Expr.constant(0.1)).floor().base()).isEqualTo(3);
        assertThat(Expr.constant(3.00001).ceiling().base()).isEqualTo(4);
        assertThat(Variables.of("θ", 90, Measure.ANGLE).cos().base()).isZero();
    }

    @Test
    void anEmpiricalFormulaTakesItsOwnUnits() {
        Expr slip = height.in(Unit.FOOT).over(Expr.constant(4)).giving(Unit.INCH);
        assertThat(slip.to(Unit.MILLIMETER).value()).isCloseTo(50.8, within(1e-9));
        assertThatThrownBy(() -> slip.plus(height)).isInstanceOf(IllegalArgumentException.class);
    }
}
