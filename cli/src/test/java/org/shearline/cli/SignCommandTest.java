package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shearline.cli.Submittals.PROFILE;
import static org.shearline.cli.Submittals.SEAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignCommandTest {
    private static final String MISMATCH = "\"Engineer of record\", but the report is signed by \"Checking engineer\"";

    @TempDir
    Path folder;

    private Path write(byte[] pdf) throws IOException {
        return Files.write(folder.resolve("shop.pdf"), pdf);
    }

    private Path keystore(Keys keys) throws Exception {
        return keys.keystore(folder.resolve("key.p12"), Keys.PASSWORD);
    }

    private Run sign(Path pdf, Keys keys) throws Exception {
        return Run.of("sign", pdf, "--keystore", keystore(keys));
    }

    @Test
    void aSignerWhoIsNotOnTheSealIsFlaggedUntilTheEngineerSigns() throws Exception {
        Path pdf = folder.resolve("shop.pdf");
        Path issuer = Files.write(
                folder.resolve("issuer.crt"), Keys.ISSUER.certificate().getEncoded());
        Run report = Run.of(
                "report",
                Run.model(folder, Run.WALL),
                "--profile",
                PROFILE,
                "--seal",
                SEAL,
                "--keystore",
                keystore(Keys.CHECKER));

        assertThat(report.err()).startsWith("Warning: ").contains(MISMATCH);
        assertThat(Run.of("verify", pdf, "--trust", issuer).out())
                .startsWith(pdf + ": verified, but NOT SHOWN TO BE SIGNED BY THE ENGINEER ON THE SEAL")
                .containsIgnoringWhitespaces(MISMATCH + ". Only the names were compared");
        assertThat(sign(pdf, Keys.ENGINEER).err()).isEmpty();
        assertThat(Run.of("verify", pdf, "--trust", issuer).out())
                .startsWith(pdf + ": verified" + System.lineSeparator());
    }

    @Test
    void aCheckerIsWarnedOnlyIfTheEngineerHasNotSigned() throws Exception {
        assertThat(sign(write(Submittals.SIGNED), Keys.CHECKER).err()).isEmpty();
        assertThat(sign(write(Submittals.UNSIGNED), Keys.CHECKER).err()).contains(MISMATCH);
    }

    @Test
    void anEditedReportIsNotSignedAndIsNotVerifiedIfSignedElsewhere() throws Exception {
        byte[] edited = Edits.rewritten(Submittals.UNSIGNED);
        Path pdf = write(edited);
        Run refused = sign(pdf, Keys.ENGINEER);
        assertThat(refused.err()).contains("was not signed", "differs on sheet 2.");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(pdf).hasBinaryContent(edited);

        Run verify = Run.of("verify", write(Edits.signed(edited, Keys.ENGINEER)));
        assertThat(verify.out()).contains("NOT VERIFIED", "differs on sheet 2.", "is intact");
        assertThat(verify.code()).isEqualTo(1);
    }

    @Test
    void debugShowsWhyAFileIsDamaged() throws IOException {
        Path cut = write(Arrays.copyOf(Submittals.UNSIGNED, 9000));

        assertThat(Run.of("verify", cut).err()).hasLineCount(1);
        assertThat(Run.of("verify", cut, "--debug").err()).contains("Caused by", "startxref");
    }

    @Test
    void aReportThatCannotBeComparedIsSignedWithAWarning() throws Exception {
        Run run = sign(write(Submittals.report(Submittals.sealed().attachments(false))), Keys.ENGINEER);

        assertThat(run.err()).contains("could not be verified", "attachments are missing", "--signature-field");
        assertThat(run.code()).isZero();
    }

    @Test
    void aCoverThatDeniesASignatureIsWarnedOf() throws Exception {
        Run run = sign(write(Submittals.UNSIGNED), Keys.ENGINEER);

        assertThat(run.err())
                .contains("still says \"Issued without a signature\"", "--signature-field")
                .hasLineCount(1);
        assertThat(run.code()).isZero();
    }

    @Test
    void aFieldHasTheLegendOnConditionAndWithoutTheReportsDate() throws Exception {
        Path pdf = write(Submittals.report(Submittals.sealed().signatureField(true)));

        assertThat(Submittals.page(pdf, 1))
                .contains("Only if the field below holds a valid digital signature: Digitally signed and sealed by"
                        + " Engineer of record on the date of that signature.");
        assertThat(sign(pdf, Keys.ENGINEER).err()).isEmpty();
        assertThat(Run.of("verify", pdf).code()).isZero();
    }

    @Test
    void aSealWithNoPrintedNameIsNotMatchedToItsSigner() throws Exception {
        Path pdf = folder.resolve("shop.pdf");
        Run.of("report", Run.model(folder, Run.WALL), "--seal", SEAL, "--signature-field");

        assertThat(Submittals.page(pdf, 1)).contains("sealed by the engineer named on the seal");
        assertThat(sign(pdf, Keys.ENGINEER).err()).contains("No name is printed beside the seal");
        assertThat(Run.of("verify", pdf).out()).contains("NOT SHOWN TO BE SIGNED");
    }
}
