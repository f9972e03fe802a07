package org.shearline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shearline.api.units.Quantity.feet;
import static org.shearline.api.units.Quantity.inches;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Basis;
import org.shearline.api.model.Chord;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.DiaphragmLoad;
import org.shearline.api.model.DiaphragmLoads;
import org.shearline.api.model.DiaphragmSheathing;
import org.shearline.api.model.DiaphragmSupport;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.model.Material;
import org.shearline.api.model.Method;
import org.shearline.api.model.Model;
import org.shearline.api.model.Standard;
import org.shearline.api.model.ValueOverride;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.api.units.UnitSystem;
import org.shearline.engine.mechanics.diaphragm.Diaphragms;
import org.shearline.engine.rules.DesignBasis;
import org.shearline.engine.rules.SeismicCategory;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.rules.tables.Findings;
import org.shearline.engine.standards.asce7.Asce7;
import org.shearline.engine.standards.asce7.Asce7Combinations;
import org.shearline.engine.standards.asce7.SeismicSite;

/** The spans that a building cuts from its levels. */
class LevelSpansTest {
    private static final WoodStandard STANDARD = Standards.of(Standard.SDPWS_2015);
    private static final DiaphragmSheathing SHEATHING = DiaphragmSheathing.builder()
            .material(Material.OSB)
            .thickness(inches(15.0 / 32))
            .nail("10d")
            .edgeSpacing(inches(6))
            .species("DF-L")
            .build();

    private static Diaphragm span(String id, DiaphragmSupport support, double length, double depth) {
        return Diaphragm.builder()
                .id(id)
                .support(support)
                .span(feet(length))
                .depth(feet(depth))
                .sheathing(SHEATHING)
                .chord(Chord.builder()
                        .area(Quantity.of(16.5, Unit.SQUARE_INCH))
                        .e(Quantity.of(1_600_000, Unit.PSI))
                        .build())
                .loads(DiaphragmLoads.builder()
                        .seismic(DiaphragmLoad.builder()
                                .lineLoad(Quantity.plf(400))
                                .level(LoadLevel.STRENGTH)
                                .build())
                        .build())
                .build();
    }

    /** With Ga halved to 12.5 kip/in, the deflection is 0.043636 + 0.384. */
    @Test
    void oneSheathingServesEverySpanAndTheFlexibilityTest() {
        Model model = Model.builder()
                .basis(Basis.builder().build())
                .overrides(List.of(ValueOverride.builder()
                        .id("sheathing.DS1.GaTabulated")
                        .value(Quantity.of(12.5, Unit.KIP_PER_INCH))
                        .build()))
                .build();
        Workbook workbook = new Workbook(model);
        Asce7 loads = Asce7.of(model.basis());
        Diaphragms diaphragms = new Diaphragms(
                workbook,
                STANDARD,
                new DesignBasis(Method.ASD, SeismicCategory.UNKNOWN, UnitSystem.US),
                new Asce7Combinations(Sheet.scratch(), loads, new SeismicSite(Sheet.scratch(), model.site(), loads)));
        Diaphragm simple = span("A", DiaphragmSupport.SIMPLE, 48, 24);

        Variable alone = diaphragms.deflection(
                workbook.criteria("test", "Flexibility"), simple, Variable.of(Symbols.UNIT_SHEAR, Quantity.plf(400)));
        diaphragms.design(simple, "Span A", "roof", Text.plain("Between lines 1 and 2."));
        diaphragms.design(span("B", DiaphragmSupport.CANTILEVER, 8, 4), "Span B", "roof", Text.plain("Beyond line 2."));
        diaphragms.finish();

        Calculation calculation = workbook.calculation();
        assertThat(alone.to(Unit.INCH).value()).isCloseTo(0.427636, within(1e-6));
        assertThat(Expectations.value(calculation, "A.seismic.deflection", "in"))
                .isCloseTo(0.427636, within(1e-6));
        assertThat(Expectations.value(calculation, "B.seismic.unitShear", "plf"))
                .isCloseTo(560, within(1e-6));
        assertThat(calculation.value("sheathing.DS2.Ga")).isEmpty();
        assertThat(calculation.checks())
                .filteredOn(check -> !check.passes())
                .map(Check::id)
                .containsExactly("B.seismic.ratio");
    }

    @Test
    void aLevelCannotCountOnCase1() {
        Findings findings = new Findings();
        Diaphragms.validate(
                SHEATHING.toBuilder().blocked(false).layoutCase(1).build(),
                Optional.empty(),
                STANDARD,
                Set.of(LoadKind.WIND),
                findings);
        assertThat(findings.problems()).singleElement().asString().contains("layoutCase", "both");
    }
}
