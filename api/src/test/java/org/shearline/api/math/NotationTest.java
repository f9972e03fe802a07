package org.shearline.api.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shearline.api.math.Variables.factor;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Unit;
import org.shearline.api.units.UnitSystem;

class NotationTest {
    private static final Notation US = Notation.of(UnitSystem.US);
    private static final Notation SI = Notation.of(UnitSystem.SI);

    private static List<String> working(Notation notation, Measure measure, Expr formula) {
        return notation.working(Variables.symbol("y", measure), formula).stream()
                .map(MathNode::linear)
                .toList();
    }

    private static String symbolic(Expr formula) {
        return US.symbolic(formula).linear().replace(" ", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2812.5             | FORCE          | 2,813 lb
            2812.4999999999995 | FORCE          | 2,813 lb
            1234567.8          | FORCE          | 1,234,568 lb
            999.96             | FORCE          | 1,000 lb
            -351.56            | LINE_LOAD      | −351.6 plf
            -1e-12             | FORCE          | 0 lb
            0.8                | FACTOR         | 0.800
            3                  | COUNT          | 3
            7.9999             | DRAWING_LENGTH | 8'-0"
            12.541666667       | DRAWING_LENGTH | 12'-6 1/2"
            5.0625             | DRAWING_LENGTH | 5'-0 3/4"
            -0.0001            | DRAWING_LENGTH | 0'-0"
            -1.25              | DRAWING_LENGTH | −1'-3"
            0.46875            | TRADE_SIZE     | 15/32 in
            1.125              | TRADE_SIZE     | 1 1/8 in
            0.148              | TRADE_SIZE     | 0.148 in
            """)
    void printsAmountsAlikeInEveryLocale(double value, Measure measure, String printed) {
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("en-US", "de-DE", "ar-EG", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(US.amount(Variables.of("x", value, measure)).linear())
                        .isEqualTo(printed);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void bracketsComeFromTheTree() {
        Variable a = factor("a", 2);
        Variable b = factor("b", 3);
        Variable c = factor("c", 5);
        assertThat(symbolic(a.plus(b).times(c))).isEqualTo("(a+b)c");
        assertThat(symbolic(a.plus(b.times(c)))).isEqualTo("a+bc");
        assertThat(symbolic(a.minus(b.minus(c)))).isEqualTo("a−(b−c)");
        assertThat(symbolic(a.over(b.times(c)))).isEqualTo("a/(bc)");
        assertThat(symbolic(a.over(b.over(c)))).isEqualTo("a/(b/c)");
        assertThat(symbolic(a.times(b).pow(2))).isEqualTo("(ab)^2");
        assertThat(symbolic(a.negated().pow(2))).isEqualTo("(−a)^2");
        assertThat(working(US, Measure.FACTOR, a.minus(factor("d", -4)))).contains("2.00 − (−4.00)", "6.00");
    }

    @Test
    void writesAConversionWhereFeetMeetInches() {
        Expr stretch = Variables.of("T", 2000, Measure.FORCE)
                .times(Variables.of("h", 8, Measure.LENGTH))
                .over(Variables.of("E", 1_600_000, Measure.STRESS).times(Variables.of("A", 10, Measure.SECTION_AREA)));
        List<String> members = working(US, Measure.SMALL_LENGTH, stretch);
        assertThat(members.get(1)).doesNotContain("12");
        assertThat(members.get(2).replace(" ", "")).contains("8.00ft").endsWith("×(12in/1ft)");
        assertThat(members.get(3)).isEqualTo("0.0120 in");
    }

    @Test
    void showsMoreDigitsWhereOperandsCancel() {
        Expr net = Variables.of("a", 1000.26, Measure.FORCE).minus(Variables.of("b", 1000.14, Measure.FORCE));
        assertThat(working(US, Measure.FORCE, net)).endsWith("1,000.26 lb − 1,000.14 lb", "0.120 lb");
    }

    @Test
    void anEmpiricalFormulaKeepsItsUnitsInAnSiReport() {
        Expr slip = Variables.of("h", 8, Measure.LENGTH)
                .in(Unit.FOOT)
                .over(Expr.constant(4))
                .giving(Unit.INCH);
        List<String> members = working(SI, Measure.SMALL_LENGTH, slip);
        assertThat(members.get(2)).contains("8.00 ft");
        assertThat(members).endsWith("2.00 in", "50.8 mm");
    }

    @ParameterizedTest
    @CsvSource({
        "1004, >, 1.004",
        "1000.4, >, 1.0004",
        "1000.002, >, 1.000002",
        "1000, ≤, 1.00",
        "999, ≤, 1.00",
        "1250, >, 1.25"
    })
    void aFailingCheckNeverPrintsAsOne(double demand, String sign, String ratio) {
        Comparison both = US.atMost(Variables.of("V", demand, Measure.FORCE), Variables.of("R", 1000, Measure.FORCE));
        assertThat(both.sign()).isEqualTo(sign);
        assertThat(both.ratio()).isEqualTo(ratio);
        if (sign.equals(">")) {
            assertThat(both.left()).isNotEqualTo(both.right());
        }
    }

    @Test
    void aValueJustShortOfItsLeastShowsIt() {
        Comparison both = US.atLeast(Variables.of("b", 1.99996, Measure.LENGTH), Variables.of("c", 2, Measure.LENGTH));
        assertThat(both.left().linear() + both.sign() + both.right().linear()).isEqualTo("1.99996 ft<2.00 ft");
    }
}
