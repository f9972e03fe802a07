package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shearline.cli.Submittals.SIGNED;
import static org.shearline.cli.Submittals.UNSIGNED;

import com.sun.net.httpserver.HttpServer;
import eu.europa.esig.dss.enumerations.DigestAlgorithm;
import eu.europa.esig.dss.enumerations.SignatureLevel;
import eu.europa.esig.dss.model.InMemoryDocument;
import eu.europa.esig.dss.model.SignatureValue;
import eu.europa.esig.dss.model.x509.CertificateToken;
import eu.europa.esig.dss.pades.PAdESSignatureParameters;
import eu.europa.esig.dss.pades.signature.PAdESService;
import eu.europa.esig.dss.simplereport.SimpleReport;
import eu.europa.esig.dss.spi.validation.CommonCertificateVerifier;
import eu.europa.esig.dss.spi.x509.CommonTrustedCertificateSource;
import eu.europa.esig.dss.spi.x509.revocation.crl.ExternalResourcesCRLSource;
import eu.europa.esig.dss.validation.SignedDocumentValidator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Function;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cert.jcajce.JcaX509v2CRLBuilder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampResponseGenerator;
import org.bouncycastle.tsp.TimeStampTokenGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.input.InputException;
import org.shearline.api.report.Finding;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.report.SignOptions;
import org.shearline.api.report.Verification;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

/** Reports as two independent validators see them. Neither is given any source on a network. */
class ConformanceTest {
    private static void assertArchival(byte[] pdf) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        try (PDFAParser parser = Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf))) {
            assertThat(parser.getFlavour()).isEqualTo(PDFAFlavour.PDFA_3_U);
            ValidationResult result = Foundries.defaultInstance()
                    .createValidator(PDFAFlavour.PDFA_3_U, false)
                    .validate(parser);
            assertThat(result.isCompliant())
                    .as("%s", result.getTestAssertions())
                    .isTrue();
        }
    }

    private static CommonCertificateVerifier offline() throws Exception {
        CommonTrustedCertificateSource trusted = new CommonTrustedCertificateSource();
        trusted.addCertificate(new CertificateToken(Keys.ISSUER.certificate()));
        JcaX509v2CRLBuilder noneRevoked = new JcaX509v2CRLBuilder(Keys.ISSUER.certificate(), new Date());
        noneRevoked.setNextUpdate(Date.from(Instant.now().plusSeconds(3600)));
        CommonCertificateVerifier verifier = new CommonCertificateVerifier();
        verifier.setAIASource(null);
        verifier.setTrustedCertSources(trusted);
        verifier.setCrlSource(new ExternalResourcesCRLSource(new InMemoryDocument(noneRevoked
                .build(new JcaContentSignerBuilder("SHA256withRSA")
                        .build(Keys.ISSUER.pair().getPrivate()))
                .getEncoded())));
        return verifier;
    }

    /** The level and the verdict of each signature. */
    private static List<String> judged(byte[] pdf) throws Exception {
        SignedDocumentValidator validator = SignedDocumentValidator.fromDocument(new InMemoryDocument(pdf));
        validator.setCertificateVerifier(offline());
        SimpleReport report = validator.validateDocument().getSimpleReport();
        return report.getSignatureIdList().stream()
                .map(id -> report.getSignatureFormat(id) + " " + report.getIndication(id))
                .toList();
    }

    @Test
    void unsignedSignedAndTwiceSignedReportsAreArchival() throws Exception {
        assertArchival(UNSIGNED);
        assertArchival(SIGNED);
        assertArchival(Submittals.sign(SIGNED, Keys.CHECKER.signing()));
        assertArchival(Submittals.sign(UNSIGNED, Keys.CHECKER.signing()));
        assertArchival(
                Submittals.report(ReportOptions.builder().attachments(false).signatureField(true)));
    }

    @Test
    void signaturesArePadesBaselineAndOneChangedByteFailsThem() throws Exception {
        String passed = "PAdES-BASELINE-B TOTAL_PASSED";
        byte[] field = Submittals.report(Submittals.sealed().signatureField(true));

        assertThat(judged(SIGNED)).containsExactly(passed);
        assertThat(judged(Submittals.sign(SIGNED, Keys.CHECKER.signing()))).containsExactly(passed, passed);
        assertThat(judged(Submittals.sign(field, Keys.ENGINEER.signing()))).containsExactly(passed);
        assertThat(judged(Edits.oneByte(SIGNED))).containsExactly("PAdES-BASELINE-B TOTAL_FAILED");
    }

    @Test
    void anotherProgramCanSignTheEmptyFieldButItsAppearanceIsNotVouchedFor() throws Exception {
        InMemoryDocument report =
                new InMemoryDocument(Submittals.report(Submittals.sealed().signatureField(true)));
        PAdESSignatureParameters parameters = new PAdESSignatureParameters();
        parameters.setSignatureLevel(SignatureLevel.PAdES_BASELINE_B);
        parameters.setDigestAlgorithm(DigestAlgorithm.SHA256);
        parameters.setSigningCertificate(new CertificateToken(Keys.ENGINEER.certificate()));
        parameters.getImageParameters().getFieldParameters().setFieldId("Signature1");
        parameters.getImageParameters().getTextParameters().setText("Any words at all");
        PAdESService service = new PAdESService(offline());
        byte[] value = Keys.ENGINEER
                .signing()
                .signer()
                .sign(service.getDataToSign(report, parameters).getBytes());
        byte[] signed = service.signDocument(
                        report, parameters, new SignatureValue(parameters.getSignatureAlgorithm(), value))
                .openStream()
                .readAllBytes();

        Verification verification = Submittals.verify(signed);
        assertThat(verification.established(Finding.Subject.SIGNATURE)).isTrue();
        assertThat(verification.established(Finding.Subject.RESULTS)).isTrue();
        assertThat(verification.verified()).isFalse();
        assertThat(Submittals.found(verification, Finding.Outcome.UNKNOWN))
                .contains("its own appearance", "as first written are what");
        assertThat(judged(Submittals.sign(signed, Keys.CHECKER.signing())))
                .hasSize(2)
                .allMatch(verdict -> verdict.endsWith("TOTAL_PASSED"));
    }

    @Test
    void aTimestampComesFromTheGivenServer() throws Exception {
        TimeStampTokenGenerator tokens = new TimeStampTokenGenerator(
                new JcaSimpleSignerInfoGeneratorBuilder()
                        .build("SHA256withRSA", Keys.CLOCK.pair().getPrivate(), Keys.CLOCK.certificate()),
                new JcaDigestCalculatorProviderBuilder()
                        .build()
                        .get(new AlgorithmIdentifier(NISTObjectIdentifiers.id_sha256)),
                new ASN1ObjectIdentifier("2.999.1"));
        tokens.addCertificates(new JcaCertStore(Keys.CLOCK.chain()));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/time", exchange -> {
            try (exchange) {
                TimeStampRequest request =
                        new TimeStampRequest(exchange.getRequestBody().readAllBytes());
                byte[] answer = new TimeStampResponseGenerator(tokens, TSPAlgorithms.ALLOWED)
                        .generate(request, BigInteger.ONE, new Date())
                        .getEncoded();
                exchange.sendResponseHeaders(200, answer.length);
                exchange.getResponseBody()
                        .write(exchange.getRequestURI().getQuery() == null ? answer : new byte[answer.length]);
            } catch (TSPException e) {
                throw new IOException(e);
            }
        });
        server.start();
        try {
            URI root = new URI(
                    "http",
                    null,
                    server.getAddress().getAddress().getHostAddress(),
                    server.getAddress().getPort(),
                    "/",
                    null,
                    null);
            Function<String, SignOptions> from = path -> Keys.ENGINEER.signing().toBuilder()
                    .timestampUrl(root.resolve(path))
                    .build();
            byte[] stamped = Submittals.sign(UNSIGNED, from.apply("time"));

            assertThat(judged(stamped)).containsExactly("PAdES-BASELINE-T TOTAL_PASSED");
            Verification verification = Submittals.verify(stamped, Keys.ISSUER.certificate());
            assertThat(verification.verified()).isTrue();
            assertThat(verification.established(Finding.Subject.TIMESTAMP)).isTrue();
            assertThatThrownBy(() -> Submittals.sign(UNSIGNED, from.apply("nothing")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("HTTP status 404");
            assertThatThrownBy(() -> Submittals.sign(UNSIGNED, from.apply("time?garbled")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("gave no timestamp");
        } finally {
            server.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "en-US, America/Los_Angeles",
        "fr-CA, America/Montreal",
        "de-DE, Pacific/Kiritimati",
        "ar-EG, Africa/Cairo"
    })
    void theLocaleAndTimeZoneChangeNoByte(String language, String zone) throws IOException {
        byte[] expected = UNSIGNED;
        Locale locale = Locale.getDefault();
        TimeZone timeZone = TimeZone.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            assertThat(Submittals.report(Submittals.sealed())).isEqualTo(expected);
            assertThat(Submittals.verify(Submittals.sign(SIGNED, Keys.CHECKER.signing()))
                            .verified())
                    .isTrue();
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(timeZone);
        }
    }
}
