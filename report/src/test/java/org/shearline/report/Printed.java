package org.shearline.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.shearline.api.calc.Workbook;
import org.shearline.api.report.Detail;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.Renderer;

/** A report as another program reads it. Runs of white space count as one space. */
record Printed(List<String> pages, List<Glyph> glyphs) {
    private static final Renderer RENDERER = new PdfRenderer();

    /** A glyph's distance from the nearest edge of its page. */
    record Glyph(String text, double margin) {}

    static RenderRequest.Builder request(Workbook workbook) {
        return RenderRequest.builder()
                .calculation(workbook.calculation())
                .date(LocalDate.of(2026, 3, 4))
                .version("9.8.7");
    }

    static byte[] bytes(RenderRequest.Builder request) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RENDERER.render(request.build(), out);
        return out.toByteArray();
    }

    static Printed of(Workbook workbook) throws IOException {
        return of(request(workbook));
    }

    static Printed of(Workbook workbook, Detail detail) throws IOException {
        return of(
                request(workbook).options(ReportOptions.builder().detail(detail).build()));
    }

    static Printed of(RenderRequest.Builder request) throws IOException {
        List<String> pages = new ArrayList<>();
        List<Glyph> glyphs = new ArrayList<>();
        PDFTextStripper stripper = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition at) {
                double across = Math.min(at.getX(), at.getPageWidth() - at.getX() - at.getWidth());
                glyphs.add(new Glyph(
                        at.getUnicode(), Math.min(across, Math.min(at.getY(), at.getPageHeight() - at.getY()))));
                super.processTextPosition(at);
            }
        };
        try (PDDocument document = Loader.loadPDF(bytes(request))) {
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("\\s+", " "));
            }
        }
        return new Printed(pages, glyphs);
    }

    String text() {
        return String.join(" ", pages);
    }
}
