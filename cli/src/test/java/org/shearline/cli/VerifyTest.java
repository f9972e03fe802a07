package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shearline.api.report.Finding.Outcome.ESTABLISHED;
import static org.shearline.api.report.Finding.Outcome.FAILED;
import static org.shearline.api.report.Finding.Outcome.NOTED;
import static org.shearline.api.report.Finding.Outcome.UNKNOWN;
import static org.shearline.cli.Submittals.SIGNED;
import static org.shearline.cli.Submittals.UNSIGNED;
import static org.shearline.cli.Submittals.found;
import static org.shearline.cli.Submittals.verify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationSquare;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.model.Model;
import org.shearline.api.model.Wall;
import org.shearline.api.report.Finding;
import org.shearline.api.report.ReportFile;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.report.SignOptions;
import org.shearline.api.report.Signer;
import org.shearline.api.report.Verification;
import org.shearline.api.units.Quantity;

class VerifyTest {
    @Test
    void anUnsignedReportIsVerifiedAndSaidToBeUnsigned() {
        Verification verification = verify(UNSIGNED);

        assertThat(verification.verified()).isTrue();
        assertThat(found(verification, NOTED)).contains("not signed", "only a picture");
        assertThat(verify(UNSIGNED, Keys.ISSUER.certificate()).verified()).isFalse();
    }

    @Test
    void trustIsEstablishedOnlyByAGivenIssuer() throws IOException {
        byte[] twice = Submittals.sign(SIGNED, Keys.CHECKER.signing());

        assertThat(verify(twice).verified()).isTrue();
        assertThat(verify(twice).established(Finding.Subject.TRUST)).isFalse();
        assertThat(found(verify(twice), ESTABLISHED))
                .contains("1, by \"Engineer of record\"", "2, by \"Checking engineer\"");
        assertThat(verify(twice, Keys.ISSUER.certificate()).established(Finding.Subject.TRUST))
                .isTrue();
        assertThat(found(verify(twice, Keys.ENGINEER.certificate()), FAILED))
                .startsWith("Signature 2: its certificate does not descend");
        assertThat(verify(twice, Keys.make("Test issuer", "RSA", null, 30).certificate())
                        .verified())
                .isFalse();
    }

    @Test
    void everyExampleIsRecomputedFromItsReport() throws IOException {
        try (var models = Files.newDirectoryStream(Path.of("../examples"), "*.yaml")) {
            for (Path model : models) {
                // One has no walls of its own, and the other is too large for a quick test.
                if (model.endsWith("schedule-basis.yaml") || model.endsWith("apartment-building.yaml")) {
                    continue;
                }
                Verification verification =
                        verify(Submittals.report(Submittals.SHEARLINE, ModelSource.of(model), ReportOptions.builder()));
                assertThat(verification.verified())
                        .as("%s: %s", model, verification)
                        .isTrue();
            }
        }
    }

    @Test
    void anotherBuildOfTheCompressorChangesNothing() throws IOException {
        byte[] recompressed = Edits.inPlace(UNSIGNED, text -> text);

        assertThat(recompressed).isNotEqualTo(UNSIGNED);
        assertThat(verify(recompressed).verified()).isTrue();
    }

    /** These keep Shearline's own layout, so only the comparison with a fresh rendering can find them. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(?s)^(.*\\nBT\\n.*/Xf.*)$ | $1 1 g 0 0 300 300 re f | differs on sheet 2",
                "(?s)^([^/]{0,30}BT\\n/F\\d [^\\n]*\\n.{0,60})$ | $1 0 0 9 9 re f | fonts, images",
                "MediaBox\\[0 0 612 792 | MediaBox[0 0 612 392 | page settings",
                "/Type/Page/ | /Rotate 90/ | page settings",
                "(?s)^(\\x00\\x01\\x00\\x00.{5000}).. | $1zz | fonts",
                "\\xFF{40} | 0123456789012345678901234567890123456789 | images",
                "/Kids\\[(\\d+ 0 R) (\\d+ 0 R) | /Kids[$2 $1 | differs on sheet 1, 2",
                "2250 lb | 1250 lb | did not get the attached results",
                "\"status\": \"pass\" | \"status\": \"fail\" | did not get the attached results",
                "paper=LETTER | paper=A4 | not what the attached model gives"
            })
    void anEditInPlaceFailsEvenIfItIsThenSigned(String pattern, String replacement, String finding) throws IOException {
        byte[] edited = Edits.inPlace(UNSIGNED, text -> text.replaceFirst(pattern, replacement));

        assertThatThrownBy(() -> Submittals.sign(edited, Keys.ENGINEER.signing()))
                .hasMessageContainingAll("was not signed", finding);
        for (byte[] pdf : List.of(edited, Edits.signed(edited, Keys.ENGINEER))) {
            Verification verification = verify(pdf);
            assertThat(verification.verified()).isFalse();
            assertThat(found(verification, FAILED)).contains(finding);
        }
    }

    static Stream<Named<Edits.Edit>> edits() {
        return Stream.of(
                Named.of("content", document -> {
                    try (var page = new PDPageContentStream(
                            document, document.getPage(1), PDPageContentStream.AppendMode.APPEND, true)) {
                        page.addRect(0, 0, 300, 300);
                        page.fill();
                    }
                }),
                Named.of("resources", document -> document.getPage(1).setResources(new PDResources())),
                Named.of("crop box", document -> document.getPage(1).setCropBox(new PDRectangle(300, 300))),
                Named.of("rotation", document -> document.getPage(1).setRotation(180)),
                Named.of(
                        "annotation",
                        document -> document.getPage(1).setAnnotations(List.of(new PDAnnotationSquare()))),
                Named.of("optional content", document -> {
                    PDOptionalContentProperties layers = new PDOptionalContentProperties();
                    layers.addGroup(new PDOptionalContentGroup("Layer"));
                    document.getDocumentCatalog().setOCProperties(layers);
                }),
                Named.of("page added", document -> document.addPage(new PDPage())),
                Named.of("page removed", document -> document.removePage(2)),
                Named.of("page moved", document -> {
                    PDPage page = document.getPage(1);
                    document.removePage(1);
                    document.addPage(page);
                }));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void anEditByAnotherProgramIsNeverVerified(Edits.Edit edit) throws IOException {
        byte[] afterSigning = Edits.saved(SIGNED, true, edit);
        byte[] appended = Edits.saved(UNSIGNED, true, edit);

        assertThat(found(verify(afterSigning), FAILED)).contains("added after the last signature");
        assertThatThrownBy(() -> Submittals.sign(appended, Keys.ENGINEER.signing()))
                .hasMessageContaining("does not verify");
        for (byte[] pdf : List.of(
                appended,
                Edits.saved(UNSIGNED, false, edit),
                afterSigning,
                Edits.signed(appended, Keys.ENGINEER),
                Edits.signed(afterSigning, Keys.CHECKER))) {
            Verification verification = verify(pdf);
            assertThat(verification.verified()).isFalse();
            assertThat(verification.established(Finding.Subject.PAGES)).isFalse();
        }
    }

    @Test
    void oneChangedByteBreaksTheSignature() {
        assertThat(found(verify(Edits.oneByte(SIGNED)), FAILED)).contains("Signature 1 is invalid");
        assertThat(verify(Edits.oneByte(UNSIGNED)).verified()).isFalse();
        assertThatThrownBy(() -> Submittals.sign(Edits.oneByte(SIGNED), Keys.CHECKER.signing()))
                .hasMessageContaining("no longer valid");
    }

    @Test
    void soDoesOneInItsUnsignedPadding() {
        byte[] padded = SIGNED.clone();
        padded[new String(SIGNED, StandardCharsets.ISO_8859_1).lastIndexOf("0000>")] = '1';

        assertThat(found(verify(padded), FAILED)).contains("Signature 1 is invalid");
    }

    @Test
    void aHostsOwnModelAndSignerNeedNoFile() throws IOException {
        Model read = Submittals.SHEARLINE.read(ModelSource.of("wall.yaml", Run.WALL));
        Wall wall =
                read.walls().get(0).toBuilder().length(Quantity.feet(50.0 / 3)).build();
        Model built = Model.builder()
                .basis(read.basis())
                .assemblies(read.assemblies())
                .walls(List.of(wall))
                .build();
        Signer token = new Signer() {
            @Override
            public List<X509Certificate> certificates() {
                return Keys.CHECKER.chain();
            }

            @Override
            public byte[] sign(byte[] data) throws GeneralSecurityException {
                return Keys.CHECKER.signing().signer().sign(data);
            }
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Submittals.SHEARLINE.report(
                Submittals.SHEARLINE.calculate(built),
                Submittals.sealed()
                        .signature(SignOptions.builder().signer(token).build())
                        .build(),
                out);

        assertThat(verify(out.toByteArray(), Keys.ISSUER.certificate()).verified())
                .isTrue();
    }

    @Test
    void aCoverThatSaysItIsSignedNeedsItsSignature() {
        int firstEnd = new String(SIGNED, StandardCharsets.ISO_8859_1).indexOf("%%EOF\n") + 6;

        assertThat(found(verify(Arrays.copyOf(SIGNED, firstEnd)), FAILED)).contains("signature has been removed");
    }

    @ParameterizedTest
    @CsvSource({
        "version=, version=0., because Shearline 0.",
        "^format=1, format=2, this release cannot read",
        "ownTemplates=false, ownTemplates=true, a firm's own templates",
        "paper=LETTER, paper=, cannot be drawn again",
        "\"length\":, \"width\":, cannot be calculated here"
    })
    void whatCannotBeComparedIsSaidAndNotVerified(String pattern, String replacement, String finding)
            throws IOException {
        Verification verification = verify(Edits.inPlace(UNSIGNED, text -> text.replaceFirst(pattern, replacement)));

        assertThat(verification.verified()).isFalse();
        assertThat(found(verification, UNKNOWN)).contains(finding);
    }

    @Test
    void aReportWithoutAttachmentsIsNotVerified() {
        Verification verification =
                verify(Submittals.report(Submittals.sealed().attachments(false).signature(Keys.ENGINEER.signing())));

        assertThat(verification.verified()).isFalse();
        assertThat(verification.established(Finding.Subject.SIGNATURE)).isTrue();
        assertThat(found(verification, UNKNOWN)).contains("attachments are missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"^format=1", "/Type/Pages"})
    void aStreamThatUnpacksWithoutBoundIsRefused(String pattern) throws IOException {
        Pattern wanted = Pattern.compile(pattern);
        byte[] swollen =
                Edits.inPlace(UNSIGNED, text -> wanted.matcher(text).find() ? text + " ".repeat(65 << 20) : text);

        assertThatThrownBy(() -> verify(swollen))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("unpacks to far more");
    }

    @Test
    void damageAnywhereIsNeverVerifiedAndNeverAFault() {
        Random random = new Random(1);
        int update = new String(SIGNED, StandardCharsets.ISO_8859_1).lastIndexOf("0000>");
        for (int i = 0; i < 40; i++) {
            byte[] damaged = SIGNED.clone();
            int at = i % 2 == 0
                    ? random.nextInt(UNSIGNED.length)
                    : update + 4 + random.nextInt(SIGNED.length - update - 4);
            damaged[at] ^= 1;
            try {
                assertThat(verify(damaged).verified()).as("byte %d", at).isFalse();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("wall.pdf: ");
            }
        }
    }

    @Test
    void onlyTheEditedSheetOfARewrittenFileIsNamed() throws IOException {
        assertThat(found(verify(Edits.rewritten(UNSIGNED)), FAILED)).endsWith("it differs on sheet 2.");
    }

    @Test
    void commandsThatAreOnlyRespelledAreStillNotVerified() throws IOException {
        Verification verification = verify(Edits.inPlace(UNSIGNED, text -> text.replace("\nBT\n", "\nBT \n")));

        assertThat(verification.verified()).isFalse();
        assertThat(found(verification, FAILED))
                .contains("not what the attached model gives")
                .doesNotContain("sheet");
    }

    @Test
    void aCatalogFileTravelsInTheReport(@TempDir Path folder) throws IOException {
        Path catalog = Files.writeString(
                folder.resolve("ties.csv"), "Name,Capacity (lb),Deflection (in)\nWeak,100,0.1\nStrong,20000,0.1\n");
        Path model = Run.model(folder, Run.WALL + "    holdDown: auto\nholdDownCatalog: ties.csv\n");
        byte[] pdf = Submittals.report(Submittals.SHEARLINE, ModelSource.of(model), ReportOptions.builder());
        Files.delete(catalog);

        assertThat(Submittals.SHEARLINE.snapshot(ReportFile.of("wall.pdf", pdf)).model())
                .contains("Weak", "Strong", "20000 lb")
                .doesNotContain("ties.csv");
        assertThat(verify(pdf).verified()).isTrue();
    }
}
