package org.shearline.engine.io.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            12'-6 1/2"      | 150.5   | INCH
            12' - 6-1/2"    | 150.5   | INCH
            12'6½"          | 150.5   | INCH
            12′ 6 ½″        | 150.5   | INCH
            12’–6”          | 150     | INCH
            12'-6''         | 150     | INCH
            12'-6           | 150     | INCH
            5' 3/4"         | 60.75   | INCH
            -1' 3"          | -15     | INCH
            −0'-6"          | -6      | INCH
            7 ft 6 in       | 90      | INCH
            7 Feet, 6 inches| 90      | INCH
            7ft.-6,5in.     | 90.5    | INCH
            96"             | 96      | INCH
            8'              | 8       | FOOT
            16FT            | 16      | FOOT
            8 Ft.           | 8       | FOOT
            15/32 in        | 0.46875 | INCH
            ¹⁵⁄₃₂ in        | 0.46875 | INCH
            1½ in           | 1.5     | INCH
            1¹⁄₂"           | 1.5     | INCH
            1-1/8"          | 1.125   | INCH
            .5 in           | 0.5     | INCH
            40.64 cm        | 406.4   | MILLIMETER
            4,8768 m        | 4.8768  | METER
            2,4 metres      | 2.4     | METER
            2.25 k          | 2250    | POUND
            2.25 KIPS       | 2250    | POUND
            2250#           | 2250    | POUND
            2,250 lbs       | 2250    | POUND
            2,250.5 lb      | 2250.5  | POUND
            2 250 lb        | 2250    | POUND
            2,25 lb         | 2.25    | POUND
            0,250 lb        | 0.25    | POUND
            1,100 plf       | 1100    | PLF
            0,360 klf       | 360     | PLF
            490 lbs/ft      | 490     | PLF
            490 #/ft        | 490     | PLF
            490 lb per foot | 490     | PLF
            22 k/in.        | 22      | KIP_PER_INCH
            1,600,000 psi   | 1600000 | PSI
            1.6E+6 psi      | 1600000 | PSI
            11000 N/mm²     | 11      | GIGAPASCAL
            16 ft2          | 16      | SQUARE_FOOT
            16.5 in^2       | 16.5    | SQUARE_INCH
            16.5 sq. in.    | 16.5    | SQUARE_INCH
            3 kN·m          | 3       | KILONEWTON_METER
            3 ft-lbs        | 3       | POUND_FOOT
            90°             | 90      | DEGREE
            1/400           | 0.0025  | NONE
            """)
    void readsWhatPeopleType(String typed, double value, Unit unit) throws BadValue {
        assertThat(Quantities.parse(typed, "a value").in(unit)).isCloseTo(value, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2,250 kN      | ambiguous
            2,250 kip     | ambiguous
            1,206         | ambiguous
            1234,567 lb   | ambiguous
            7'-6,125"     | ambiguous
            1.234,5 lb    | cannot be read
            1.2.3 ft      | cannot be read
            8 4 ft        | cannot be read
            10⁶ psi       | cannot be read
            8 ft 6        | cannot be read
            8 ft + 2 ft   | cannot be read
            8-10 ft       | cannot be read
            NaN ft        | cannot be read
            8'-12"        | 12 or more inches
            11/2 in       | 1 1/2
            1/0 in        | fraction
            1e999 ft      | out of range
            1e-999 ft     | out of range
            16 furlongs   | not known
            """)
    void refusesWhatItCouldMisread(String typed, String why) {
        assertThatThrownBy(() -> Quantities.parse(typed, "a value"))
                .isInstanceOf(BadValue.class)
                .hasMessageContainingAll(typed, why);
    }

    @ParameterizedTest
    @EnumSource(Unit.class)
    void readsEveryUnitAsItIsWrittenAndPrinted(Unit unit) throws BadValue {
        assertThat(Quantities.parse("2.5 " + unit.symbol(), "")).isEqualTo(Quantity.of(2.5, unit));
        assertThat(Quantities.parse("2.5\u00A0" + unit.printed(), "")).isEqualTo(Quantity.of(2.5, unit));
    }
}
