package org.shearline.sample;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.shearline.api.Shearline;
import org.shearline.api.input.ModelSource;
import org.shearline.api.report.ReportOptions;

/** Models and reports for the tests. */
final class Samples {
    static final Path EXAMPLES = Path.of("..", "examples");

    private Samples() {}

    /** The example of a perforated wall, 8 ft tall, with 8,000 lb of wind. */
    static String wall() throws IOException {
        return Files.readString(EXAMPLES.resolve("perforated-wall.yaml"));
    }

    static byte[] report(Shearline shearline, ModelSource model) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        ReportOptions options =
                ReportOptions.builder().date(LocalDate.of(2026, 3, 14)).build();
        shearline.report(shearline.calculate(model), options, pdf);
        return pdf.toByteArray();
    }

    /** The text of each page, on one line. */
    static List<String> pages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return Arrays.stream(stripper.getText(document).split("\f"))
                    .map(page -> page.replaceAll("[\\s\\h]+", " "))
                    .toList();
        }
    }
}
