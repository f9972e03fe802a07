package org.shearline.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.shearline.api.report.Finding;
import org.shearline.api.report.ReportFile;
import org.shearline.api.report.SignOptions;
import org.shearline.api.report.Snapshot;
import org.shearline.api.report.Verification;
import org.shearline.api.spi.Notary;
import org.shearline.api.spi.VerifyRequest;
import org.shearline.report.file.OpenedPdf;
import org.shearline.report.issue.Manifest;
import org.shearline.report.sign.SealName;
import org.shearline.report.sign.SignatureCheck;
import org.shearline.report.sign.Signing;

/** Signs, opens and verifies PDF reports. One instance serves any number of threads. */
public final class PdfNotary implements Notary {
    /** For the service loader. */
    public PdfNotary() {}

    @Override
    public String id() {
        return "pdf";
    }

    @Override
    public void sign(VerifyRequest request, SignOptions options, OutputStream out) throws IOException {
        OpenedPdf pdf = OpenedPdf.of(request.report().name(), request.report().bytes());
        if (!pdf.creator().startsWith("Shearline ")) {
            throw pdf.refusal("is not a Shearline report; sign it with a PDF program");
        }
        if (pdf.creator().endsWith(TeachingManuscript.PURPOSE)) {
            throw pdf.refusal("is for instruction, and takes no signature; sign a calculation report");
        }
        Signing.requireSignable(pdf);
        Verification verification = verify(request);
        String failures = found(verification, Finding.Outcome.FAILED);
        if (!failures.isEmpty()) {
            throw pdf.refusal("was not signed, because it does not verify. " + failures
                    + " Sign the file as it was issued, or write the report again");
        }
        byte[] signed = Signing.sign(pdf, options);
        if (!verification.verified()) {
            options.warnings()
                    .accept("The report could not be verified before it was signed. "
                            + found(verification, Finding.Outcome.UNKNOWN));
        }
        warnOfCover(pdf, options);
        out.write(signed);
    }

    private static String found(Verification verification, Finding.Outcome outcome) {
        return verification.findings().stream()
                .filter(finding -> finding.outcome() == outcome)
                .map(Finding::text)
                .collect(Collectors.joining(" "));
    }

    private static void warnOfCover(OpenedPdf pdf, SignOptions options) {
        Manifest manifest = new Manifest(pdf.text(Manifest.NAME).orElse(""));
        String stale = " still says \"Issued without a signature\", since signing draws nothing. For a cover with the"
                + " legend, write the report again with --signature-field, and sign that.";
        if (manifest.sealed()) {
            SealName.warn(manifest.engineer(), SignatureCheck.signers(pdf), options);
            if (manifest.issuedUnsigned()) {
                options.warnings().accept("The cover" + stale);
            }
        } else if (!manifest.isKnown() && pdf.signatureFields().isEmpty()) {
            options.warnings().accept("If the cover is sealed, it" + stale);
        }
    }

    @Override
    public Snapshot open(ReportFile report) {
        OpenedPdf pdf = OpenedPdf.of(report.name(), report.bytes());
        Function<String, String> text = name -> pdf.text(name)
                .orElseThrow(() -> pdf.refusal("has no " + name
                        + " attached; give the model, or a report that was written with its attachments"));
        return Snapshot.of(report.name(), text.apply(Manifest.MODEL), text.apply(Manifest.RESULTS));
    }

    @Override
    public Verification verify(VerifyRequest request) {
        return new Verifier(request).verify();
    }
}
