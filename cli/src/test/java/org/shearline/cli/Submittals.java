package org.shearline.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.shearline.api.Shearline;
import org.shearline.api.input.ModelSource;
import org.shearline.api.report.Finding;
import org.shearline.api.report.Picture;
import org.shearline.api.report.ReportFile;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.report.Seal;
import org.shearline.api.report.SignOptions;
import org.shearline.api.report.Verification;
import org.shearline.api.report.VerifyOptions;

/** Reports of one wall, as a host makes them. */
final class Submittals {
    static final Shearline SHEARLINE = Shearline.load();
    static final Path PROFILE = Path.of("../examples/firm/profile.yaml");
    static final Path SEAL = Path.of("../examples/firm/specimen-seal.png");
    static final byte[] UNSIGNED = report(sealed());
    static final byte[] SIGNED = report(sealed().signature(Keys.ENGINEER.signing()));

    private Submittals() {}

    static ReportOptions.Builder sealed() {
        try {
            return ReportOptions.builder()
                    .date(LocalDate.of(2026, 3, 4))
                    .profile(SHEARLINE.readProfile(ModelSource.of(PROFILE)))
                    .seal(Seal.builder().picture(Picture.of(SEAL)).build());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] report(ReportOptions.Builder options) {
        return report(SHEARLINE, ModelSource.of("wall.yaml", Run.WALL), options);
    }

    static byte[] report(Shearline shearline, ModelSource model, ReportOptions.Builder options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            shearline.report(shearline.calculate(model), options.build(), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static byte[] sign(byte[] pdf, SignOptions options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SHEARLINE.sign(ReportFile.of("wall.pdf", pdf), options, out);
        return out.toByteArray();
    }

    static Verification verify(byte[] pdf, X509Certificate... trusted) {
        return SHEARLINE.verify(
                ReportFile.of("wall.pdf", pdf),
                VerifyOptions.builder().trusted(List.of(trusted)).build());
    }

    /** The words of all the findings with one outcome. */
    static String found(Verification verification, Finding.Outcome outcome) {
        return verification.findings().stream()
                .filter(finding -> finding.outcome() == outcome)
                .map(Finding::text)
                .collect(Collectors.joining("\n"));
    }

    static String page(Path pdf, int number) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setStartPage(number);
            stripper.setEndPage(number);
            return stripper.getText(document).replaceAll("\\s+", " ");
        }
    }
}
