package org.shearline.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.report.Detail;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;

/** What keeps a long report short and unambiguous. */
class PlanCheckerTest {
    @Test
    void countsChecksAndLimitsApart() throws IOException {
        assertThat(Printed.of(Samples.panels(2)).text())
                .contains("2 checks made; none fails. 4 limits of the methods are met.");
    }

    @Test
    void aBrokenLimitIsNoFailedCheck() throws IOException {
        Workbook workbook = Samples.workbook();
        Samples.panel(workbook, "P1", "", 1000).condition("dry", "Dry", false, Samples.STATICS, Text.EMPTY);

        assertThat(Printed.of(workbook).text()).contains("FAIL 1 of 3 limits of the methods is broken.");
    }

    @Test
    void countsManyElementsAndMergesNotesThatDifferInTheirFigures() throws IOException {
        Workbook workbook = Samples.panels(30);
        for (int i = 1; i <= 27; i++) {
            workbook.element("P" + i).notChecked("Anchors", Text.of("None is given. Each must take {} lb.", 1000 + i));
        }

        assertThat(Printed.of(workbook, Detail.SUMMARY).text())
                .contains("27 panels Anchors. None is given. The figures differ: see each panel's own calculation")
                .containsOnlyOnce("Anchors.")
                .doesNotContain("Each must take");
    }

    @Test
    void listsAReferenceToConfirmOnce() throws IOException {
        Workbook workbook = Samples.workbook();
        Samples.panel(workbook, "P1", "", 1000)
                .note(
                        Note.Kind.REMARK,
                        Text.plain("See the table."),
                        Samples.CODE.at("Table 4").derived("Its last row."));

        assertThat(Printed.of(workbook).text())
                .contains("Unconfirmed Read from a poor copy Its last row.")
                .doesNotContain("Derived");
    }

    @Test
    void numbersTheStepsOfTheCriteriaInOneSeries() throws IOException {
        Workbook workbook = Samples.workbook();
        for (String id : List.of("a", "b", "c")) {
            Sheet sheet = workbook.criteria(id, "Part " + id);
            Variable width = sheet.input("width", Samples.WIDTH, "Width", Quantity.feet(10));
            sheet.step("twice", Samples.WIDTH, "Twice", width.plus(width), Samples.STATICS);
        }

        assertThat(Printed.of(workbook).text())
                .containsSubsequence("(1)", "(2)", "(3)")
                .containsOnlyOnce("(1)");
    }

    @Test
    void noPageEndsWithAHeadingAndItsRemark() throws IOException {
        Workbook workbook = Samples.workbook();
        Sheet sheet = workbook.element("P1", "Panel P1", "Panel", "");
        for (int i = 0; i < 120; i++) {
            Sheet part = sheet.section("Part").scope("part" + i);
            part.note(Note.Kind.ASSUMPTION, Text.plain("Opening remark."));
            Variable width = Variable.of(Samples.WIDTH, Quantity.feet(10));
            for (int step = 0; step <= i % 3; step++) {
                part.step(
                        "ratio" + step,
                        Symbol.of("r", Measure.FACTOR, "Ratio"),
                        "Ratio",
                        width.over(width),
                        Samples.STATICS);
            }
        }

        assertThat(Printed.of(workbook).pages())
                .hasSizeGreaterThan(8)
                .noneMatch(page -> page.strip().endsWith("Opening remark."));
    }
}
