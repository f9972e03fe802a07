package org.shearline.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Design;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.model.Assembly;
import org.shearline.api.model.Model;
import org.shearline.api.model.Wall;
import org.shearline.api.spi.Monitor;
import org.shearline.api.units.Quantity;

/** The expected choices are worked independently from given design shears: v = V / b, and T = V h / (b - 2 offset). */
class WallDesignerTest {
    private static final Shearline SHEARLINE = Shearline.load();
    private static final String RATED = """
            assemblies:
              A300: {designShear: 300 plf, Ga: 5 kip/in}
              A500: {designShear: 500 plf, Ga: 10 kip/in}
              A800: {designShear: 800 plf, Ga: 40 kip/in}
            """;
    private static final String CATALOG = """
            holdDownCatalog:
              - {name: H9, capacity: 9000 lb, deflection: 0.1 in}
              - {name: H2, capacity: 2000 lb, deflection: 0.1 in}
              - {name: H4, capacity: 4000 lb, deflection: 0.1 in}
            """;
    private static final String NAILED = """
            assemblies:
              gypsum: {framing: {species: DF-L, studSpacing: 16 in}, faces: [%s]}
              SW6: {framing: {species: DF-L, studSpacing: 16 in}, faces: [%s]}
            """.formatted(
                    "{material: gypsum wallboard, thickness: 1/2 in, nail: 5d cooler, edgeSpacing: 7 in}",
                    "{material: OSB, grade: sheathing, thickness: 15/32 in, nail: 8d, edgeSpacing: 6 in}");

    private static String model(String choices, double length, int shear, String more) {
        return """
                format: 1
                basis: {standard: SDPWS-2021, method: ASD}
                %swalls:
                  - id: W1
                    type: segmented
                    length: %s ft
                    height: 8 ft
                    assembly: auto
                    loads: {wind: {shear: %s lb, level: ASD}}
                    %s
                """.formatted(choices, length, shear, more);
    }

    private static Design design(String model) {
        return SHEARLINE.design(ModelSource.of("m", model), Monitor.NONE);
    }

    private static String choice(Design design) {
        Wall wall = design.model().walls().get(0);
        return (wall.assembly() + " " + wall.holdDown().name().orElse("")).strip();
    }

    @ParameterizedTest
    @CsvSource({"2500, A300 H2", "2501, A300 H4", "3000, A300 H4", "3001, A500 H4", "5000, A500 H4", "5001, A800 H9"})
    void picksTheFirstAssemblyAndTheWeakestHoldDownThatPass(int shear, String expected) {
        Design design = design(model(RATED + CATALOG, 10, shear, ""));
        assertThat(choice(design)).isEqualTo(expected);
        assertThat(design.calculation().passes()).isTrue();
    }

    @Test
    void keepsTheOffsetAndSlack() {
        // 2,400 x 8 / 10 = 1,920 lb would take H2, but over a lever arm of 9 ft it is 2,133 lb.
        Design design =
                design(model(RATED + CATALOG, 10, 2400, "holdDown: {name: auto, offset: 6 in, slack: 0.05 in}"));
        assertThat(choice(design)).isEqualTo("A300 H4");
        assertThat(design.model().walls().get(0).holdDown().slack()).contains(Quantity.inches(0.05));
    }

    @Test
    void leavesAGivenOrNamedHoldDownAlone() {
        assertThat(choice(design(model(RATED + CATALOG, 10, 1000, "holdDown: {name: H9}"))))
                .isEqualTo("A300 H9");
        assertThat(choice(design(model(RATED + CATALOG, 10, 1000, "holdDown: {name: Own, capacity: 5 kip}"))))
                .isEqualTo("A300 Own");
    }

    @Test
    void namesAWallThatNothingIsStrongEnoughFor() {
        Design design = design(model(RATED + "  A400: {designShear: 400 plf}\n", 10, 8001, ""));
        assertThat(choice(design)).isEqualTo("A800");
        assertThat(design.unsolved()).map(Check::id).containsExactly("W1.wind.ratio");
    }

    @Test
    void whatNoAssemblyCuresMovesNoWall() {
        Design slender = design(model(RATED, 2, 100, ""));
        assertThat(choice(slender)).isEqualTo("A300");
        assertThat(slender.unsolved()).isNotEmpty();
        Design crushed = design(model(RATED, 10, 4900, "endPost: {size: 2x4, species: SPF, grade: No. 2}"));
        assertThat(choice(crushed)).isEqualTo("A500");
        assertThat(crushed.unsolved()).isNotEmpty().allMatch(check -> check.id().contains("post"));
    }

    @ParameterizedTest
    @CsvSource({"300, A500 H4, true", "600, A800 H4, true", "9000, A300 H4, false"})
    void stiffensAWallOnlyWhereThatCuresItsDrift(int limit, String expected, boolean passes) {
        // At 280 plf: bending 0.007 in, anchorage 0.045 in, and shear 2.24 / Ga = 0.448, 0.224 or 0.056 in.
        // That makes 0.50, 0.28 or 0.11 in, against limits of 0.32, 0.16 and 0.01 in.
        String model = model(RATED + CATALOG, 10, 2800, "endPost: {area: 10.5 in2, E: 1600000 psi}")
                .replace("method: ASD", "method: ASD, drift: {windLimit: 1/" + limit + "}");
        Design design = design(model);
        assertThat(choice(design)).isEqualTo(expected);
        assertThat(design.calculation().passes()).isEqualTo(passes);
    }

    @Test
    void passesOverAnAssemblyThatTheWallCannotUse() {
        // Gypsum stops at 2:1.
        assertThat(choice(design(model(NAILED, 10, 100, "")))).isEqualTo("gypsum");
        assertThat(choice(design(model(NAILED, 3, 100, "")))).isEqualTo("SW6");
        assertThat(choice(design(model(RATED.replace("300 plf", "{seismic: 300 plf}"), 10, 100, ""))))
                .isEqualTo("A500");
    }

    @Test
    void anOverrideOfAnAssemblyThatIsNotChosenIsNoError() {
        String override = "overrides: [{id: assembly.SW6.face1.tabulated, value: 900 plf}]\n";
        Model light = design(model(NAILED + override, 10, 100, "")).model();
        assertThat(light.assemblies()).map(Assembly::id).containsExactly("gypsum");
        assertThat(light.overrides()).isEmpty();
        assertThat(design(model(NAILED + override, 10, 4000, "")).model().overrides())
                .hasSize(1);
    }

    @Test
    void theDesignedModelSaysWhatWasChosenAndStandsAsItIs() {
        Model designed = design(model(RATED + CATALOG, 10, 2500, "")).model();
        assertThat(designed.project().narrative())
                .contains("Automatic design chose the assembly of every wall and the hold-down of every wall.");
        Design again = SHEARLINE.design(designed, Monitor.NONE);
        assertThat(again.walls()).isEmpty();
        assertThat(again.model()).isEqualTo(designed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A300:                              | Auto:                     | m:4: assembly Auto: has the name that asks for automatic design
            name: H2                           | name: H9                  | m:9: hold-down H9: name: is used twice
            capacity: 2000 lb                  | allowable: 2000 lb        | m:9: hold-down H2: allowable: cannot be ranked
            capacity: 2000 lb,                 | ''                        | m:9: hold-down H2: capacity: give a capacity or
            2000 lb, deflection: 0.1 in        | 2000 lb                   | m:9: hold-down H2: deflection: is missing
            holdDown: auto                     | holdDown: H2              | m:18: wall W1: holdDown: 'H2' is not a choice
            holdDown: auto | holdDown: {name: auto, capacity: 1 kip}       | m:18: wall W1: holdDown: is auto, so its capacity
            holdDown: auto | holdDown: {name: Existing}                    | m:18: wall W1: holdDown.name: is not in the holdDownCatalog
            holdDown: auto | holdDown: {deflection: 1 in}                  | m:18: wall W1: holdDown.deflection: comes from
            height: 8 ft                       | height: 8                 | m:15: wall W1: height: 8 has no unit
            """)
    void refusesWhatCannotBeChosenFrom(String from, String to, String error) {
        assertThatThrownBy(() ->
                        design(model(RATED + CATALOG, 10, 100, "holdDown: auto").replace(from, to)))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.problems()).singleElement().asString().startsWith(error));
    }

    @Test
    void autoNeedsSomethingToChooseFrom() {
        assertThatThrownBy(() -> design(model("", 10, 100, "holdDown: auto")))
                .hasMessageContainingAll("list assemblies, lightest first", "give a holdDownCatalog");
    }
}
