package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.model.WallType;
import org.shearline.api.spi.CalculationRequest;
import org.shearline.api.spi.CheckProvider;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;

class CompareCommandTest {
    @TempDir
    Path folder;

    private Run compare(String text) throws IOException {
        return Run.of("compare", Run.model(folder, text), "W1");
    }

    /** By statics, with V h = 18,000 lb-ft: over two 4 ft segments, over Co times their length, and over the wall. */
    @Test
    void setsTheMethodsSideBySide() throws IOException {
        Run run = compare(Run.WALL);
        assertThat(run.code()).isZero();
        assertThat(run.row("Wall W1")).endsWith("segmented", "perforated", "force-transfer");
        assertThat(run.row("Seismic hold-down force")).endsWith("2,250 lb", "2,813 lb", "1,125 lb");
        assertThat(run.row("Seismic shear ratio").subList(1, 3)).containsExactly("0.68", "0.85");
        assertThat(run.row("Seismic distributed uplift")).endsWith("-", "351.6 plf", "-");
        assertThat(run.row("Hold-downs")).endsWith("4", "2", "2");
        assertThat(run.out()).doesNotContain("Wind");
    }

    @Test
    void saysWhyAMethodDoesNotApply() throws IOException {
        Run run = compare(Run.WALL.replace("sill: 3 ft", "sill: 0 ft"));
        assertThat(run.row("Result")).endsWith("pass", "pass", "does not apply");
        assertThat(run.row("Seismic shear ratio")).endsWith("-");
        assertThat(run.out()).contains("force-transfer does not apply");
    }

    @Test
    void keysOfOneMethodDoNotBarTheOthers() throws IOException {
        Run run = compare(Run.WALL + """
                    openingFactor: table
                    upliftPath: rim-joist
                    upliftStrap: {capacity: 2000 lb}
                """);
        assertThat(run.row("Seismic hold-down force")).endsWith("2,250 lb", "2,813 lb", "1,125 lb");
    }

    @Test
    void aSlenderPostIsAFailureAndNoLimitOfAMethod() throws IOException {
        Run run = compare(
                Run.WALL + "    endPost: {size: 2x4, plies: 2, species: DF-L, grade: No. 2, unbracedLength: 20 ft}\n");
        assertThat(run.row("Result")).endsWith("FAIL", "FAIL", "FAIL");
        assertThat(run.out()).contains("slenderness");
    }

    @Test
    void anOverrideOfOneMethodIsLeftOutOfTheOthers() throws IOException {
        Shearline shearline = Shearline.load(getClass().getClassLoader(), new CheckProvider() {
            @Override
            public String id() {
                return "perforated.only";
            }

            @Override
            public void addChecks(Calculation results, CalculationRequest request) {
                if (request.model().walls().get(0).type() == WallType.PERFORATED) {
                    request.workbook()
                            .element("W1")
                            .lookup(
                                    "k",
                                    Symbol.of("k", Measure.FACTOR, ""),
                                    "",
                                    Quantity.number(1),
                                    Reference.principle(""),
                                    Text.EMPTY);
                }
            }
        });
        Run run =
                Run.with(shearline, "compare", Run.model(folder, Run.WALL + "overrides: [{id: W1.k, value: 2}]"), "W1");
        assertThat(run.row("Seismic hold-down force")).endsWith("2,250 lb", "2,813 lb", "1,125 lb");
        assertThat(run.out())
                .contains("Overrides that segmented does not use", "W1.k")
                .doesNotContain("that perforated");
        assertThat(Run.with(
                                shearline,
                                "compare",
                                Run.model(folder, Run.WALL + "overrides: [{id: W1.q, value: 2}]"),
                                "W1")
                        .code())
                .isEqualTo(2);
    }

    @Test
    void isOneWhereNoMethodWorks() throws IOException {
        assertThat(compare(Run.WALL.replace("2250", "22500")).code()).isEqualTo(1);
    }

    @Test
    void anUnknownWallIsAnInputError() throws IOException {
        Run run = Run.of("compare", Run.model(folder, Run.WALL), "W2");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("no wall 'W2'", "W1");
    }
}
