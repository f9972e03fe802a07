package org.shearline.report.sign;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.report.SignOptions;
import org.shearline.report.file.OpenedPdf;

/** Adds an approval signature to a file. It never certifies, since that would stop a reviewer's markup. */
public final class Signing {
    /** Room for a signature apart from its certificates, and for a timestamp with those of its own. */
    private static final int ROOM = 8192;

    private static final int TIMESTAMP_ROOM = 16_384;

    private Signing() {}

    /** The signed file. */
    public static byte[] sign(OpenedPdf pdf, SignOptions options) throws IOException {
        Instant now = Instant.now();
        X509Certificate certificate = Certificates.own(options.signer());
        String holder = "the certificate of " + Certificates.name(certificate);
        Certificates.fault(certificate, now).ifPresent(fault -> {
            throw refusal(holder + " " + fault + "; sign with a current signing certificate");
        });
        try {
            int room = ROOM + (options.timestampUrl().isPresent() ? TIMESTAMP_ROOM : 0);
            for (X509Certificate each : options.signer().certificates()) {
                room += each.getEncoded().length;
            }
            SignatureUpdate update = new SignatureUpdate(pdf, now, room);
            byte[] signature = Cades.sign(update.signedBytes(), options);
            if (signature.length > room) {
                throw refusal("the timestamp is too large to embed; use another time-stamping server");
            }
            return update.with(signature);
        } catch (GeneralSecurityException e) {
            throw refusal("signing with " + holder + " failed: " + e.getMessage()
                    + "; check that the key is its own, and an RSA or elliptic-curve key");
        }
    }

    /** Refuses a file that cannot take another valid signature. */
    public static void requireSignable(OpenedPdf pdf) {
        List<Signature> earlier = Signature.in(pdf);
        if (earlier.size() >= Signature.MOST) {
            throw pdf.refusal("has " + Signature.MOST + " signatures, which is the most; write the report again");
        }
        if (earlier.stream().anyMatch(signature -> SignatureCheck.isBroken(signature, pdf.bytes()))) {
            throw pdf.refusal(
                    "has a signature that is no longer valid; run 'shearline verify', and sign the file as it was issued");
        }
        PdfDictionary permissions = pdf.getCatalog().getAsDict(PdfName.PERMS);
        for (PdfObject reference : OpenedPdf.items(
                permissions == null ? null : permissions.getAsDict(PdfName.DOCMDP), PdfName.REFERENCE)) {
            if (PdfReader.getPdfObject(reference) instanceof PdfDictionary transform
                    && PdfReader.getPdfObject(transform.get(PdfName.TRANSFORMPARAMS))
                            instanceof PdfDictionary parameters
                    && parameters.get(PdfName.P) instanceof PdfNumber level
                    && level.intValue() == 1) {
                throw pdf.refusal(
                        "is certified with no changes allowed, so another signature would break it; sign before it is certified");
            }
        }
    }

    private static InputException refusal(String message) {
        return new InputException(Problem.of(message));
    }
}
