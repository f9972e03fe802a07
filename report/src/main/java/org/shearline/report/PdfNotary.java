package org.shearline.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import org.shearline.api.report.ReportFile;
import org.shearline.api.report.SignOptions;
import org.shearline.api.report.Snapshot;
import org.shearline.api.report.Verification;
import org.shearline.api.spi.Notary;
import org.shearline.api.spi.VerifyRequest;
import org.shearline.report.file.OpenedPdf;
import org.shearline.report.issue.Manifest;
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
    public void sign(ReportFile report, SignOptions options, OutputStream out) throws IOException {
        OpenedPdf pdf = OpenedPdf.of(report.name(), report.bytes());
        if (!pdf.creator().startsWith("Shearline ")) {
            throw pdf.refusal("is not a Shearline report; sign it with a PDF program");
        }
        if (pdf.creator().endsWith(TeachingManuscript.PURPOSE)) {
            throw pdf.refusal("is for instruction, and takes no signature; sign a calculation report");
        }
        out.write(Signing.sign(pdf, options));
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
