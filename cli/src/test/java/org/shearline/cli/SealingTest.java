package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shearline.cli.Submittals.PROFILE;
import static org.shearline.cli.Submittals.SEAL;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SealingTest {
    @TempDir
    Path folder;

    private Path model;
    private Path pdf;

    @BeforeEach
    void writeModel() throws IOException {
        model = Run.model(folder, Run.WALL);
        pdf = Files.writeString(folder.resolve("shop.pdf"), "the last report");
    }

    private Path keystore(Keys keys) throws Exception {
        return keys.keystore(folder.resolve("key.p12"), Keys.PASSWORD);
    }

    private void assertRefused(Run run, String... words) {
        assertThat(run.err()).contains(words);
        assertThat(run.code()).isEqualTo(2);
        assertThat(pdf).hasContent("the last report");
    }

    @Test
    void sealsSignsCountersignsAndVerifies() throws Exception {
        assertThat(Run.of("report", model, "--profile", PROFILE, "--seal", SEAL, "--keystore", keystore(Keys.ENGINEER))
                        .code())
                .isZero();
        assertThat(Submittals.page(pdf, 1))
                .contains(
                        "Example Structural Engineers",
                        "Specimen license 00000",
                        "Digitally signed and sealed by Engineer of record on 2")
                .doesNotContain("PRELIMINARY", "Released");
        assertThat(Submittals.page(pdf, 2)).doesNotContain("PRELIMINARY");
        assertThat(Run.of("sign", pdf, "--keystore", keystore(Keys.CHECKER)).code())
                .isZero();

        Path issuer = Files.write(
                folder.resolve("issuer.crt"), Keys.ISSUER.certificate().getEncoded());
        Run verify = Run.of("verify", pdf, "--trust", issuer);
        assertThat(verify.out())
                .startsWith(pdf + ": verified" + System.lineSeparator())
                .contains("Signature 2, by");
        assertThat(verify.code()).isZero();
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(document.getDocumentCatalog().getCOSObject().containsKey("Perms"))
                    .as("certified")
                    .isFalse();
        }
    }

    @Test
    void withoutAProfileTheCertificateNamesTheEngineer() throws Exception {
        Run.of("report", model, "--seal", SEAL, "--keystore", keystore(Keys.CHECKER));

        assertThat(Submittals.page(pdf, 1)).contains("sealed by Checking engineer", "License as shown on the seal");
        assertThat(Run.of("verify", pdf).code()).isZero();
    }

    /** The specimen is 525 pixels at 300 to the inch, which is 126 points. */
    @ParameterizedTest
    @CsvSource({"--paper=a4, 126", "--seal-width=2in, 144", "--seal-width=38.1mm, 108"})
    void theSealIsAtTrueSizeAndAloneClaimsNoSignature(String option, int points) throws IOException {
        Run.of("report", model, "--seal", SEAL, option);

        assertThat(Submittals.page(pdf, 1))
                .contains("Issued without a signature")
                .doesNotContainIgnoringCase("signed and");
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(new String(document.getPage(0).getContents().readAllBytes(), StandardCharsets.ISO_8859_1))
                    .contains("q " + points + " 0 0 " + points + " ");
        }
    }

    @ParameterizedTest
    @CsvSource({"jpg, 1", "jpg, 10", "png, 10", "png, 11", "png, 12", "png, 13"})
    void everyUsualKindOfImageIsVerified(String format, int type) throws IOException {
        Path image = folder.resolve("seal." + format);
        ImageIO.write(new BufferedImage(90, 60, type), format, image.toFile());

        assertRefused(Run.of("report", model, "--seal", image), "does not state its resolution", "--seal-width");
        assertThat(Run.of("report", model, "--seal", image, "--seal-width", "2in")
                        .code())
                .isZero();
        assertThat(Run.of("verify", pdf).code()).isZero();
    }

    @Test
    void aPreliminaryReportHasTheFirmsMarkingAndItsReleaseOrSeal() throws IOException {
        Run.of("report", model, "--profile", PROFILE, "--date", "2026-03-04");
        assertThat(Submittals.page(pdf, 1))
                .contains("interim review by Engineer of record, Specimen license 00000, on 2026-03-04");

        Run.of("report", model, "--profile", PROFILE, "--seal", SEAL, "--preliminary");
        assertThat(Submittals.page(pdf, 1)).contains("PRELIMINARY: for review only", "Sealed.");
        assertThat(Submittals.page(pdf, 2)).contains("PRELIMINARY: for review only");
    }

    @Test
    void aFailureIsSealedOnlyOnRequest() throws IOException {
        Run.model(folder, Run.WALL.replace("2250 lb", "9000 lb"));

        assertRefused(Run.of("report", model, "--seal", SEAL), "1 check fails", "--allow-failures");
        assertThat(Run.of("report", model, "--seal", SEAL, "--allow-failures").code())
                .isEqualTo(1);
        assertThat(Submittals.page(pdf, 1)).contains("Sealed with failed checks");
        assertThat(Run.of("verify", pdf).out()).contains("failed: 1");
    }

    @Test
    void theLastRevisionIsTheCurrentOne() throws IOException {
        Run.of("report", "../examples/segmented-wall.yaml", "-o", pdf);

        assertThat(Submittals.page(pdf, 1)).contains("Revision B");
        assertThat(Submittals.page(pdf, 2)).contains("A 2026-11-30 Issued for permit Design engineer");
    }

    @Test
    void oneOfSeveralEngineersMustBeNamed() throws IOException {
        Run.model(
                folder,
                Run.WALL
                        + "project: {firm: {name: F, engineers: [{name: First, license: L1}, {name: Second, license: L2}]}}");

        assertRefused(Run.of("report", model, "--seal", SEAL), "--engineer with one of: First; Second");
        assertRefused(Run.of("report", model, "--seal", SEAL, "--engineer", "Third"), "no engineer 'Third'");
        Run.of("report", model, "--seal", SEAL, "--engineer", "second");
        assertThat(Submittals.page(pdf, 1)).contains("Second L2");
    }

    @Test
    void aBadKeyIsRefused() throws Exception {
        assertRefused(
                Run.of("report", model, "--keystore", Keys.ENGINEER.keystore(folder.resolve("other.p12"), "another")),
                "other.p12: the password is wrong");
        assertRefused(
                Run.of("report", model, "--keystore", keystore(Keys.make("Retired", "EC", Keys.ISSUER, -2))),
                "certificate of Retired expired on");
        assertRefused(
                Run.of("report", model, "--keystore", keystore(new Keys(Keys.CLOCK.pair(), Keys.ENGINEER.chain()))),
                "does not match the certificate");
        assertRefused(Run.of("report", model, "--keystore", SEAL), "not a PKCS #12 keystore");
        assertRefused(
                Run.of("report", model, "--keystore", keystore(Keys.ENGINEER), "--signature-field"),
                "either signed now");
        assertRefused(
                Run.of("report", model, "--keystore", keystore(Keys.ENGINEER), "-o", folder.resolve("key.p12")),
                "one of the inputs");
        Run argument = Run.of("report", model, "--password", "typed-here");
        assertRefused(argument, "never an argument");
        assertThat(argument.err()).doesNotContain("typed-here");
    }

    @Test
    void aBadImageIsRefused() throws IOException {
        Path image = folder.resolve("seal.png");
        assertRefused(Run.of("report", model, "--seal", image), "seal.png: no such file");
        assertRefused(Run.of("report", model, "--seal", model), "not a PNG or JPEG");
        assertRefused(Run.of("report", model, "--seal", SEAL, "--seal-width", "8in"), "would print 8.00 by 8.00 in");
        assertRefused(
                Run.of("report", model, "--seal", Files.write(image, Arrays.copyOf(Files.readAllBytes(SEAL), 3000))),
                "damaged image");
        assertRefused(Run.of("report", model, "--seal", Files.write(image, new byte[6 << 20])), "larger than 5 MB");
        ImageIO.write(new BufferedImage(4000, 4000, BufferedImage.TYPE_BYTE_BINARY), "png", image.toFile());
        assertRefused(Run.of("report", model, "--seal", image), "4000 by 4000 pixels");
    }

    @Test
    void aDamagedPdfIsUnreadableAndAnEditedOneIsNotVerified() throws Exception {
        Path cut = Files.write(folder.resolve("cut.pdf"), Arrays.copyOf(Submittals.UNSIGNED, 9000));

        assertRefused(Run.of("verify", pdf), "is not a PDF");
        assertRefused(Run.of("verify", cut), "cut.pdf: is a damaged PDF");
        assertRefused(Run.of("diff", cut, model), "cut.pdf: is a damaged PDF");
        assertRefused(Run.of("sign", cut, "--keystore", keystore(Keys.ENGINEER), "-o", pdf), "is a damaged PDF");
        Run edited = Run.of("verify", Files.write(cut, Edits.oneByte(Submittals.SIGNED)));
        assertThat(edited.out()).contains("NOT VERIFIED");
        assertThat(edited.code()).isEqualTo(1);
    }

    @Test
    void aLockedOrForeignPdfIsNotSigned() throws IOException {
        byte[] certified = Edits.saved(Submittals.UNSIGNED, true, document -> {
            COSDictionary signature = new COSDictionary();
            COSDictionary transform = new COSDictionary();
            COSDictionary parameters = new COSDictionary();
            COSDictionary permissions = new COSDictionary();
            parameters.setInt("P", 1);
            transform.setItem("TransformParams", parameters);
            signature.setItem("Reference", new COSArray(List.of(transform)));
            permissions.setItem("DocMDP", signature);
            document.getDocumentCatalog().getCOSObject().setItem("Perms", permissions);
        });
        byte[] encrypted = Edits.saved(
                Submittals.UNSIGNED,
                false,
                document -> document.protect(new StandardProtectionPolicy("owner", "", new AccessPermission())));
        byte[] foreign = Edits.saved(
                Submittals.UNSIGNED,
                false,
                document -> document.getDocumentInformation().setCreator("Another"));

        assertThatThrownBy(() -> Submittals.sign(certified, Keys.ENGINEER.signing()))
                .hasMessageContaining("no changes allowed");
        assertThatThrownBy(() -> Submittals.sign(encrypted, Keys.ENGINEER.signing()))
                .hasMessageContaining("is encrypted");
        assertThatThrownBy(() -> Submittals.sign(foreign, Keys.ENGINEER.signing()))
                .hasMessageContaining("not a Shearline report");
    }

    @Test
    void aFaultInAProfileOrAnUnprintableCharacterHasItsLine() throws IOException {
        Path profile = folder.resolve("firm.yaml");
        assertRefused(
                Run.of("report", model, "--profile", Files.writeString(profile, "format: 1\nfirm: F\nlogos: a.png")),
                "firm.yaml:3: logos: unknown key; did you mean logo?");
        assertRefused(
                Run.of("report", model, "--profile", Files.writeString(profile, "format: 1\nfirm: F\nlogo: a.png")),
                "firm.yaml:3: logo: there is no file");
        assertRefused(
                Run.of("report", model, "--profile", Files.writeString(profile, "format: 1\nfirm:\n  name: \u6728")),
                "firm.yaml:3: firm.name: the report's fonts cannot print U+6728");
        assertRefused(
                Run.of("report", Run.model(folder, "project:\n  client: \u6728\n" + Run.WALL)),
                "shop.yaml:2: project.client: the report's fonts cannot print U+6728");
    }
}
