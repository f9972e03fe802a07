package org.shearline.api.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.input.InputException;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Basis;
import org.shearline.api.model.Model;
import org.shearline.api.model.ValueOverride;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.api.units.UnitSystem;

class WorkbookTest {
    private static final Symbol FORCE = Symbol.of("V", Measure.FORCE, "Force");
    private static final Reference TABLE = Publication.of("Code", "A code").at("Table 1");
    private static final Text ADVICE = Text.plain("Add nails.");

    private static Workbook workbook(UnitSystem units, ValueOverride... overrides) {
        return new Workbook(Model.builder()
                .basis(Basis.builder().units(units).build())
                .overrides(List.of(overrides))
                .build());
    }

    private static Variable pounds(double value) {
        return Variable.of(FORCE, Quantity.pounds(value));
    }

    private final Workbook workbook = workbook(UnitSystem.US);
    private final Sheet sheet = workbook.element("W1", "Wall W1", "Wall", "");

    private Element element() {
        return workbook.calculation().element("W1").orElseThrow();
    }

    @Test
    void valuesHaveScopedIdsAndDisplayUnits() {
        Workbook metric = workbook(UnitSystem.SI);
        Sheet seismic =
                metric.element("W1", "Wall W1", "Wall", "").section("Seismic").scope("seismic");
        Variable shear = seismic.input("shear", FORCE, "Shear", Quantity.pounds(1000));
        seismic.step("twice", FORCE, "Twice", shear.times(Expr.constant(2)), TABLE);
        Calculation calculation = metric.calculation();
        assertThat(calculation.valueIds()).containsExactly("W1.seismic.shear", "W1.seismic.twice");
        Quantity twice = calculation.value("W1.seismic.twice").orElseThrow();
        assertThat(twice.unit()).isEqualTo(Unit.KILONEWTON);
        assertThat(twice.value()).isCloseTo(8.896443, within(1e-6));
    }

    @Test
    void anIdIsUsedOnce() {
        sheet.value("shear", pounds(1));
        assertThatThrownBy(() -> sheet.value("shear", pounds(2))).hasMessageContaining("W1.shear");
        assertThatThrownBy(() -> workbook.element("W1", "", "", "")).hasMessageContaining("W1");
    }

    @Test
    void aCalculationDoesNotChangeAndHasNoEmptySections() {
        sheet.section("Empty").section("Also empty");
        Calculation before = workbook.calculation();
        sheet.input("shear", FORCE, "Shear", Optional.empty(), Quantity.pounds(1));
        assertThat(before.valueIds()).isEmpty();
        assertThat(before.all(Item.class)).isEmpty();
        assertThat(workbook.calculation().all(Given.class)).map(Given::origin).containsExactly(Given.Origin.DEFAULT);
    }

    @Test
    void meetingLimitsIsNotAPass() {
        sheet.atMost("limit", "Limit", pounds(1), pounds(2), TABLE, ADVICE);
        assertThat(element().verdict()).isEqualTo(Verdict.NOT_CHECKED);
    }

    @Test
    void theHighestRatioGovernsUntilALimitIsBroken() {
        sheet.check("low", "Low", pounds(1), pounds(4), TABLE, ADVICE);
        Check high = sheet.check("high", "High", pounds(3), pounds(4), TABLE, ADVICE);
        assertThat(element().governing()).contains(high);
        assertThat(element().verdict()).isEqualTo(Verdict.PASS);
        assertThat(high.advice().isEmpty()).isTrue();
        assertThat(workbook.calculation().value("W1.high").orElseThrow().value())
                .isCloseTo(0.75, within(1e-12));

        Check broken = sheet.atLeast("limit", "Limit", pounds(1), pounds(2), TABLE, ADVICE);
        assertThat(element().governing()).contains(broken);
        assertThat(element().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(workbook.calculation().passes()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -5})
    void aDemandOnNoCapacityFailsTheElement(double capacity) {
        sheet.check("fine", "Fine", pounds(1), pounds(4), TABLE, ADVICE);
        Check check = sheet.check("none", "None", pounds(1), pounds(capacity), TABLE, ADVICE);
        assertThat(check.passes()).isFalse();
        assertThat(check.ratio()).isEmpty();
        assertThat(element().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void anOverrideReplacesALookupAndSaysSo() {
        Workbook overridden = workbook(
                UnitSystem.US,
                ValueOverride.builder()
                        .id("W1.v")
                        .value(Quantity.of(1, Unit.KIP))
                        .reason("Test {} 7")
                        .build());
        Variable used = overridden
                .element("W1", "", "", "")
                .lookup("v", FORCE, "Nominal", Quantity.pounds(520), TABLE, Text.EMPTY);
        Given given = overridden.calculation().all(Given.class).get(0);
        assertThat(used.to(Unit.POUND).value()).isCloseTo(1000, within(1e-9));
        assertThat(given.origin()).isEqualTo(Given.Origin.OVERRIDE);
        assertThat(given.detail()).hasToString("In place of 520 lb from Code Table 1: Test {} 7");
    }

    @Test
    void anOverrideOfTheWrongKindOrSignIsAnInputError() {
        for (Quantity wrong : List.of(Quantity.feet(1), Quantity.pounds(0), Quantity.pounds(-1))) {
            Sheet wall = workbook(
                            UnitSystem.US,
                            ValueOverride.builder().id("W1.v").value(wrong).build())
                    .element("W1", "", "", "");
            assertThatThrownBy(() -> wall.lookup("v", FORCE, "Nominal", Quantity.pounds(520), TABLE, Text.EMPTY))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("override W1.v", "520 lb");
        }
    }

    @Test
    void doubtfulReferencesAreListedOnce() {
        Reference doubtful = TABLE.unconfirmed("the row");
        sheet.step("a", FORCE, "A", pounds(1), doubtful);
        sheet.step("b", FORCE, "B", pounds(1), doubtful);
        sheet.step("c", FORCE, "C", pounds(1), TABLE);
        assertThat(workbook.calculation().toConfirm()).containsExactly(doubtful);
    }

    @Test
    void aScratchSheetEvaluatesAsOftenAsASolverAsks() {
        Sheet scratch = Sheet.scratch().section("Trial").scope("trial");
        for (int i = 1; i <= 2; i++) {
            assertThat(scratch.step("same", FORCE, "Same", pounds(i), TABLE)
                            .to(Unit.POUND)
                            .value())
                    .isCloseTo(i, within(1e-12));
        }
    }
}
