package org.shearline.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shearline.api.calc.Workbook;
import org.shearline.api.model.Project;
import org.shearline.api.report.Detail;
import org.shearline.api.report.Paper;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.units.UnitSystem;

class PagesTest {
    @ParameterizedTest
    @EnumSource(UnitSystem.class)
    void awkwardContentStaysWholeAndWithinTheMargins(UnitSystem units) throws IOException {
        Printed report = Printed.of(Samples.awkward(units));
        assertThat(report.glyphs())
                .allSatisfy(glyph -> assertThat(glyph.margin()).isGreaterThan(28));
        assertThat(report.pages()).allSatisfy(page -> assertThat(page).contains(Samples.NAME, "PRELIMINARY"));
        assertThat(report.text()).contains("Signs: ⅜ ″ ễ Σ ≤ ⌊ ⌉ √ − ² end.", "Last words.", "b_39 + b_40");
        assertThat(report.text().split("ground\\.", -1)).hasSize(201);
        int count = report.pages().size();
        for (int page = 2; page <= count; page++) {
            assertThat(report.pages().get(page - 1)).contains("Sheet " + page + " of " + count);
        }
    }

    @Test
    void aLongTableRepeatsItsHead() throws IOException {
        List<String> pages = Printed.of(Samples.panels(120)).pages().stream()
                .filter(page -> page.contains(" Panel Shear "))
                .toList();
        assertThat(pages)
                .hasSizeGreaterThan(2)
                .allSatisfy(page -> assertThat(page).contains("Element Kind Governing check"));
    }

    @Test
    void aStepStaysWithItsHeadingAndItsResult() throws IOException {
        for (String page : Printed.of(Samples.panels(40), Detail.FULL).pages()) {
            int headings = page.split("Forces", -1).length;
            assertThat(page.split("Tension at each end", -1)).hasSize(headings);
            assertThat(page.split("× 8.00 ft\\) / 10.0 ft = ", -1)).hasSize(headings);
        }
    }

    @Test
    void theContentsAndTheBookmarksNameTheSheetsThatTheHeadingsAreOn() throws IOException {
        Workbook workbook = Samples.panels(6);
        Printed report = Printed.of(workbook);
        Map<String, Integer> bookmarks = new LinkedHashMap<>();
        try (PDDocument document = Loader.loadPDF(Printed.bytes(Printed.request(workbook)))) {
            collect(document.getDocumentCatalog().getDocumentOutline(), document, bookmarks);
        }
        assertThat(bookmarks).containsKeys("Summary", "Calculations", "Panel P6", "Symbols", "Values to confirm");
        bookmarks.remove("Contents");
        bookmarks.forEach((title, page) -> {
            assertThat(report.pages().get(page - 1)).contains(title);
            assertThat(report.pages().get(1)).contains(title + " " + page + " ");
        });
    }

    @Test
    void metricReportsAreOnA4UnlessLetterIsAsked() throws IOException {
        RenderRequest.Builder request =
                Printed.request(Samples.workbook(Project.builder().build(), UnitSystem.SI));
        assertThat(width(request)).isEqualTo(595);
        assertThat(width(request.options(
                        ReportOptions.builder().paper(Paper.LETTER).build())))
                .isEqualTo(612);
    }

    private static float width(RenderRequest.Builder request) throws IOException {
        try (PDDocument document = Loader.loadPDF(Printed.bytes(request))) {
            return document.getPage(0).getMediaBox().getWidth();
        }
    }

    private static void collect(PDOutlineNode node, PDDocument document, Map<String, Integer> pages)
            throws IOException {
        for (PDOutlineItem item : node.children()) {
            pages.put(item.getTitle(), document.getPages().indexOf(item.findDestinationPage(document)) + 1);
            collect(item, document, pages);
        }
    }
}
