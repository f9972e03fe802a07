package org.shearline.cli;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shearline.api.Shearline;
import org.shearline.api.report.Finding;
import org.shearline.api.report.ReportFile;
import org.shearline.api.report.Verification;
import org.shearline.api.report.VerifyOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Check a report's signatures, and recompute its results and pages.",
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:Verified.", "1:Not verified.", "2:The file cannot be read."})
final class VerifyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.pdf", description = "A report.")
    Path file = Path.of("");

    @Option(
            names = "--trust",
            paramLabel = "FILE",
            description = "Require signers to descend from these PEM or DER certificates. May be repeated.")
    List<Path> trust = new ArrayList<>();

    @Option(names = "--templates", paramLabel = "DIR", description = "The firm's own templates, if it used any.")
    @Nullable
    Path templates;

    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    VerifyCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ReportFile report = Disk.read(file, ReportFile::of);
        VerifyOptions options = VerifyOptions.builder()
                .trusted(trust.stream()
                        .flatMap(path -> certificates(path).stream())
                        .toList())
                .build();
        Verification verification =
                OwnTemplates.addTo(loader.get(), templates, terminal).verify(report, options);
        terminal.print(List.of(file + ": " + headline(verification)));
        terminal.print(Layout.section(
                "Seal and signer",
                verification.findings().stream()
                        .filter(VerifyCommand::doubtsSeal)
                        .map(Finding::text)
                        .toList()));
        print("Failed", verification, Finding.Outcome.FAILED);
        print("Could not be established", verification, Finding.Outcome.UNKNOWN);
        print("Established", verification, Finding.Outcome.ESTABLISHED);
        print("Not established", verification, Finding.Outcome.NOTED);
        return verification.verified() ? Exit.PASS : Exit.FAIL;
    }

    private static String headline(Verification verification) {
        if (!verification.verified()) {
            return "NOT VERIFIED";
        }
        if (!verification.established(Finding.Subject.SIGNATURE)) {
            return "verified, but not signed";
        }
        if (verification.findings().stream().anyMatch(VerifyCommand::doubtsSeal)) {
            return "verified, but NOT SHOWN TO BE SIGNED BY THE ENGINEER ON THE SEAL";
        }
        if (!verification.established(Finding.Subject.PAGES)) {
            return "verified, except for its pages, which another release drew";
        }
        return verification.established(Finding.Subject.TRUST) ? "verified" : "verified, except for who signed it";
    }

    private static boolean doubtsSeal(Finding finding) {
        return finding.subject() == Finding.Subject.SEAL && finding.outcome() != Finding.Outcome.ESTABLISHED;
    }

    private void print(String heading, Verification verification, Finding.Outcome outcome) {
        terminal.print(Layout.section(
                heading,
                verification.findings().stream()
                        .filter(finding -> finding.outcome() == outcome && !doubtsSeal(finding))
                        .map(Finding::text)
                        .toList()));
    }

    private static List<X509Certificate> certificates(Path file) {
        String cure = "holds no certificate; give a PEM or DER file, such as issuer.crt";
        try {
            List<X509Certificate> found =
                    CertificateFactory.getInstance("X.509")
                            .generateCertificates(new ByteArrayInputStream(Disk.readSmall(file)))
                            .stream()
                            .map(X509Certificate.class::cast)
                            .toList();
            if (found.isEmpty()) {
                throw Disk.refusal(file, cure);
            }
            return found;
        } catch (CertificateException e) {
            throw Disk.refusal(file, cure);
        }
    }
}
