package org.shearline.api.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    /** NIST Special Publication 811, appendix B. */
    @ParameterizedTest
    @CsvSource({
        "FOOT, METER, 0.3048",
        "INCH, MILLIMETER, 25.4",
        "POUND, NEWTON, 4.448222",
        "KIP, KILONEWTON, 4.448222",
        "PLF, NEWTON_PER_METER, 14.59390",
        "KLF, KILONEWTON_PER_METER, 14.59390",
        "POUND_PER_INCH, NEWTON_PER_MILLIMETER, 0.1751268",
        "KIP_PER_INCH, KILONEWTON_PER_MILLIMETER, 0.1751268",
        "PSI, KILOPASCAL, 6.894757",
        "KSI, MEGAPASCAL, 6.894757",
        "KSI, GIGAPASCAL, 0.006894757",
        "PSF, KILOPASCAL, 0.04788026",
        "POUND_FOOT, KILONEWTON_METER, 0.001355818",
        "KIP_FOOT, KILONEWTON_METER, 1.355818",
        "SQUARE_FOOT, SQUARE_METER, 0.09290304",
        "SQUARE_INCH, SQUARE_MILLIMETER, 645.16"
    })
    void convertsByThePublishedFactors(Unit from, Unit to, double factor) {
        assertThat(Quantity.of(1, from).in(to)).isCloseTo(factor, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @EnumSource(Measure.class)
    void aMeasureHasOneDimensionInBothSystems(Measure measure) {
        assertThat(measure.unit(UnitSystem.SI).dimension())
                .isEqualTo(measure.unit(UnitSystem.US).dimension());
    }

    @Test
    void refusesUnlikeThings() {
        assertThatThrownBy(() -> Quantity.feet(1).plus(Quantity.pounds(1)))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContainingAll("length", "force");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void refusesWhatIsNotFinite(double value) {
        assertThatThrownBy(() -> Quantity.feet(value)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void forgivesBinaryNoiseAndNothingMore() {
        assertThat(Quantity.number(8.4 / 2.4).exceeds(Quantity.number(3.5))).isFalse();
        assertThat(Quantity.number(3.500001).exceeds(Quantity.number(3.5))).isTrue();
        assertThat(Quantity.feet(0.1 + 0.2).minus(Quantity.inches(3.6))).isEqualTo(Quantity.feet(0));
    }

    @Test
    void keepsItsUnitAndHasNoNegativeZero() {
        assertThat(Quantity.feet(1).plus(Quantity.inches(6)).value()).isCloseTo(1.5, within(1e-12));
        assertThat(Quantity.feet(1)).isNotEqualTo(Quantity.inches(12));
        assertThat(Quantity.feet(-0.0)).isEqualTo(Quantity.feet(0)).hasToString("0 ft");
        assertThat(Quantity.of(1.6e7, Unit.PSI)).hasToString("16000000 psi");
    }
}
