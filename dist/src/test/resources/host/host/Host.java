package host;

import com.lowagie.text.Document;
import com.lowagie.text.Paragraph;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.input.ModelSource;
import org.shearline.api.report.ReportFile;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.report.SignOptions;
import org.shearline.api.report.Signer;
import org.shearline.api.report.VerifyOptions;

/** Uses its own OpenPDF, and then has Shearline write, sign and verify a report. Takes a model, a key and its password. */
public final class Host {
    public static void main(String[] arguments) throws Exception {
        Document own = new Document();
        PdfWriter.getInstance(own, OutputStream.nullOutputStream());
        own.open();
        own.add(new Paragraph("The host's own drawing"));
        own.close();
        System.out.println(Document.getVersion());
        System.out.println("Java " + Runtime.version().feature());
        System.out.println("named: " + Shearline.class.getModule().isNamed());

        char[] password = arguments[2].toCharArray();
        KeyStore store = KeyStore.getInstance(Path.of(arguments[1]).toFile(), password);
        List<X509Certificate> chain = List.of((X509Certificate) store.getCertificate("trial"));
        Signer signer = Signer.of((PrivateKey) store.getKey("trial", password), chain);

        Shearline shearline = Shearline.load();
        Calculation calculation = shearline.calculate(ModelSource.of(Path.of(arguments[0])));
        try (OutputStream out = Files.newOutputStream(Path.of("unsigned.pdf"))) {
            shearline.report(calculation, out);
        }
        ByteArrayOutputStream signed = new ByteArrayOutputStream();
        SignOptions signature = SignOptions.builder().signer(signer).build();
        shearline.report(calculation, ReportOptions.builder().signature(signature).build(), signed);
        VerifyOptions trust = VerifyOptions.builder().trusted(chain).build();
        System.out.println("verified: " + shearline.verify(ReportFile.of("signed.pdf", signed.toByteArray()), trust).verified());
    }
}
