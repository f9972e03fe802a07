package org.shearline.report.sign;

import static org.shearline.api.report.Finding.Outcome.ESTABLISHED;
import static org.shearline.api.report.Finding.Outcome.FAILED;
import static org.shearline.api.report.Finding.Outcome.NOTED;
import static org.shearline.api.report.Finding.Outcome.UNKNOWN;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.SignatureException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampToken;
import org.shearline.api.report.Finding;
import org.shearline.report.file.OpenedPdf;

/** Checks one signature, its timestamp and its signer. */
public final class SignatureCheck {
    private static final Set<String> KINDS = Set.of("/ETSI.CAdES.detached", "/adbe.pkcs7.detached");

    private final String label;
    private final List<X509Certificate> trusted;
    private final List<Finding> findings = new ArrayList<>();
    private Optional<String> intactSigner = Optional.empty();

    private SignatureCheck(String label, List<X509Certificate> trusted) {
        this.label = label;
        this.trusted = trusted;
    }

    /** The findings about a signature, which they call by its number. */
    public static List<Finding> of(Signature signature, int number, byte[] file, List<X509Certificate> trusted) {
        return checked(signature, number, file, trusted).findings;
    }

    private static SignatureCheck checked(Signature signature, int number, byte[] file, List<X509Certificate> trusted) {
        SignatureCheck check = new SignatureCheck("Signature " + number, trusted);
        if (!KINDS.contains(signature.kind())) {
            check.add(Finding.Subject.SIGNATURE, UNKNOWN, " is of a kind that Shearline cannot check.");
            return check;
        }
        try {
            check.examine(signature, file);
        } catch (GeneralSecurityException
                | CMSException
                | OperatorCreationException
                | RuntimeException
                | StackOverflowError e) {
            check.add(Finding.Subject.SIGNATURE, FAILED, " is invalid: it, or what it signs, has been changed.");
        }
        return check;
    }

    static boolean isBroken(Signature signature, byte[] file) {
        return of(signature, 1, file, List.of()).stream().anyMatch(finding -> finding.outcome() == FAILED);
    }

    /** The names on the certificates of a file's intact signatures. */
    public static List<String> signers(OpenedPdf pdf) {
        return Signature.in(pdf).stream()
                .flatMap(signature -> checked(signature, 1, pdf.bytes(), List.of()).intactSigner.stream())
                .toList();
    }

    private void examine(Signature signature, byte[] file)
            throws GeneralSecurityException, CMSException, OperatorCreationException {
        ByteArrayInputStream value = new ByteArrayInputStream(signature.value(file));
        CMSSignedData signed = new CMSSignedData(new CMSProcessableByteArray(signature.signedBytes(file)), value);
        byte[] padding = value.readAllBytes();
        if (!Arrays.equals(padding, new byte[padding.length])) {
            throw new SignatureException("its padding was changed");
        }
        X509Certificate certificate = signer(signed);
        SignerInformation signer = signed.getSignerInfos().iterator().next();
        if (!signer.verify(new JcaSimpleSignerInfoVerifierBuilder().build(certificate))) {
            throw new SignatureException("changed");
        }
        String by = ", by \"" + Certificates.name(certificate) + "\",";
        Optional<String> fault = signature.time().flatMap(time -> Certificates.fault(certificate, time));
        if (fault.isPresent()) {
            add(Finding.Subject.SIGNATURE, FAILED, by + " was made with a certificate that " + fault.get() + ".");
        } else if (!signer.getDigestAlgorithmID().getAlgorithm().on(NISTObjectIdentifiers.hashAlgs)) {
            add(Finding.Subject.SIGNATURE, UNKNOWN, by + " uses a hash that is too weak to rely on.");
        } else {
            intactSigner = Optional.of(Certificates.name(certificate));
            add(
                    Finding.Subject.SIGNATURE,
                    ESTABLISHED,
                    by + " is intact."
                            + signature
                                    .time()
                                    .map(time -> " The signer's clock read " + time + ".")
                                    .orElse(""));
        }
        Instant provenBy = timestamp(signer).orElseGet(Instant::now);
        if (trusted.isEmpty()) {
            add(
                    Finding.Subject.TRUST,
                    NOTED,
                    ": who holds its certificate was not established, and anyone can make one in any name. Give --trust with the issuer's certificate.");
        } else if (Certificates.isTrusted(certificate, certificates(signed), trusted, provenBy)) {
            add(
                    Finding.Subject.TRUST,
                    ESTABLISHED,
                    ": its certificate is, or descends from, one that you trust. Whether it has been revoked was not checked.");
        } else {
            add(
                    Finding.Subject.TRUST,
                    FAILED,
                    Certificates.fault(certificate, provenBy)
                            .map(why -> ": its certificate " + why + ", and no trusted timestamp vouches for it.")
                            .orElse(": its certificate does not descend from one that you trust."));
        }
    }

    /** The time at which a trusted authority saw the signature. */
    private Optional<Instant> timestamp(SignerInformation signer) {
        AttributeTable attributes = signer.getUnsignedAttributes();
        Attribute attribute =
                attributes == null ? null : attributes.get(PKCSObjectIdentifiers.id_aa_signatureTimeStampToken);
        if (attribute == null) {
            return Optional.empty();
        }
        try {
            TimeStampToken token = new TimeStampToken(
                    ContentInfo.getInstance(attribute.getAttrValues().getObjectAt(0)));
            X509Certificate authority = Timestamps.authority(token, signer.getSignature());
            Instant time = token.getTimeStampInfo().getGenTime().toInstant();
            boolean known = !trusted.isEmpty()
                    && Certificates.isTrusted(authority, certificates(token.toCMSSignedData()), trusted, time);
            add(
                    Finding.Subject.TIMESTAMP,
                    known ? ESTABLISHED : NOTED,
                    " has an intact timestamp of " + time + " from \"" + Certificates.name(authority)
                            + (known ? "\", which you trust." : "\", whose certificate is not known to be trusted."));
            return known ? Optional.of(time) : Optional.empty();
        } catch (GeneralSecurityException | TSPException | IOException | RuntimeException e) {
            add(Finding.Subject.TIMESTAMP, FAILED, " has a timestamp that is invalid.");
            return Optional.empty();
        }
    }

    /** The certificate of the one signer. */
    static X509Certificate signer(CMSSignedData signed) throws GeneralSecurityException {
        for (X509CertificateHolder holder : signed.getCertificates().getMatches(null)) {
            if (signed.getSignerInfos().size() == 1
                    && signed.getSignerInfos().iterator().next().getSID().match(holder)) {
                return new JcaX509CertificateConverter().getCertificate(holder);
            }
        }
        throw new SignatureException("it does not hold its signer's certificate");
    }

    private static List<X509Certificate> certificates(CMSSignedData signed) throws GeneralSecurityException {
        List<X509Certificate> certificates = new ArrayList<>();
        for (X509CertificateHolder holder : signed.getCertificates().getMatches(null)) {
            certificates.add(new JcaX509CertificateConverter().getCertificate(holder));
        }
        return certificates;
    }

    private void add(Finding.Subject subject, Finding.Outcome outcome, String text) {
        findings.add(Finding.of(subject, outcome, label + text));
    }
}
