package org.shearline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.input.InputException;
import org.shearline.api.model.Basis;
import org.shearline.api.model.Model;
import org.shearline.api.model.Project;
import org.shearline.api.model.ValueOverride;
import org.shearline.api.report.Detail;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.UnitSystem;

class ContentTest {
    @Test
    void aStepShowsItsFormulaOperandsResultAndSource() throws IOException {
        Workbook workbook = Samples.workbook();
        Samples.panel(workbook, "P1", "", 2250);
        assertThat(Printed.of(workbook).text())
                .contains("T = (V h) / b = (2,250 lb × 8.00 ft) / 10.0 ft = 1,800 lb")
                .contains("Test Code 2020 Eq. 4-1 (2)")
                .contains("Ratio 0.75", "DEFAULT", "Test Code 2020 Table 4†: Second row, note 3")
                .contains(
                        "Unconfirmed Read from a poor copy",
                        "model-labelled",
                        "A code that exists only in these tests");
    }

    @Test
    void theSummaryGivesFailuresAndWhatWasNotChecked() throws IOException {
        Workbook workbook = Samples.workbook();
        Samples.panel(workbook, "P1", "", 1500);
        Samples.panel(workbook, "P2", "", 3001);
        workbook.element("P3", "Panel P3", "Panel", "").notChecked("Shear", Text.plain("No load is given."));
        Printed report = Printed.of(workbook);
        assertThat(report.pages().get(0)).contains("1 failed check", "Shearline 9.8.7", "2026-03-04");
        assertThat(report.pages().get(1))
                .contains(
                        "P1 Panel Shear 0.50 PASS 1 item", "P2 Panel Shear 1.0003 FAIL", "P3 Panel None — NOT CHECKED")
                .contains(
                        "Widen the panel.",
                        "P1, P2 End posts. None is given.",
                        "P3 Shear. No load is given.",
                        "Contents");
    }

    @Test
    void aReportWithNoChecksSaysSo() throws IOException {
        assertThat(Printed.of(Samples.workbook()).text())
                .contains("No checks were made.")
                .doesNotContain("PASS", "none fails");
    }

    @Test
    void aShortenedReportWorksTheGoverningAndTheFailingAndLosesNoNotes() throws IOException {
        Workbook workbook = Samples.panels(8);
        Samples.panel(workbook, "F1", "weak", 3500);
        Samples.panel(workbook, "F2", "weak", 3600);
        assertThat(Printed.of(workbook).text())
                .contains(
                        "= 1,007 lb / 10.0 ft", "= 1,008 lb / 10.0 ft", "= 3,500 lb / 10.0 ft", "= 3,600 lb / 10.0 ft")
                .doesNotContain("= 1,006 lb / 10.0 ft")
                .contains("v = 100.6 plf", "All tabulated A collector along the top.")
                .contains("All tabulated The framing is dry.", "All tabulated Height: 8.00 ft");
    }

    @Test
    void aSummaryReportListsOnlyTheSymbolsThatItPrints() throws IOException {
        assertThat(Printed.of(Samples.panels(2), Detail.SUMMARY).text())
                .contains("Tabulated results", "v_a Allowable unit shear")
                .doesNotContain("Tension");
    }

    @Test
    void anOverrideIsMarkedAndListed() throws IOException {
        ValueOverride override = ValueOverride.builder()
                .id("P1.capacity")
                .value(Quantity.plf(450))
                .reason("test report")
                .build();
        Workbook workbook = new Workbook(Model.builder()
                .basis(Basis.builder().build())
                .overrides(List.of(override))
                .build());
        Samples.panel(workbook, "P1", "", 1000);
        assertThat(Printed.of(workbook).text())
                .contains("OVERRIDE In place of 300 plf", "P1.capacity Allowable unit shear v_a = 450 plf");
    }

    @Test
    void spacesAccentsAndInvisibleMarksArePrintedSensibly() throws IOException {
        Workbook workbook = Samples.workbook();
        workbook.criteria("notes", "Notes")
                .note(Note.Kind.NARRATIVE, Text.plain("Co\u0302te\u0301\ttab\u00A0tied zero\u200Bwidth\uFEFF\fend"));
        assertThat(Printed.of(workbook).text()).contains("Côté tab tied zerowidth end");
    }

    @Test
    void everyCharacterThatNoFontHasIsNamedAtOnce() {
        Workbook workbook = Samples.workbook(Project.builder().name("House 木").build(), UnitSystem.US);
        Samples.panel(workbook, "P1", "", 1000).note(Note.Kind.REMARK, Text.plain("Ring \u0007 for 🏠"));
        assertThatThrownBy(() -> Printed.of(workbook))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.problems()).hasSize(3))
                .hasMessageContainingAll("U+6728", "\"House 木\"", "U+0007", "U+1F3E0 (HOUSE BUILDING)");
    }
}
