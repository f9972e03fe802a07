package org.shearline.report.sign;

import java.security.GeneralSecurityException;
import java.security.cert.CertPathBuilder;
import java.security.cert.CertStore;
import java.security.cert.CollectionCertStoreParameters;
import java.security.cert.PKIXBuilderParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509CertSelector;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.report.Signer;

/** What is asked of certificates. Nothing here uses a network. */
public final class Certificates {
    private Certificates() {}

    /** The signer's own certificate. */
    public static X509Certificate own(Signer signer) {
        if (signer.certificates().isEmpty()) {
            throw new InputException(
                    Problem.of("the signer has no certificate; export the key together with its certificate"));
        }
        return signer.certificates().get(0);
    }

    /** The holder's common name, or else the whole name. */
    public static String name(X509Certificate certificate) {
        String whole = certificate.getSubjectX500Principal().getName();
        try {
            return new LdapName(whole)
                    .getRdns().stream()
                            .filter(part -> part.getType().equalsIgnoreCase("CN") && part.getValue() instanceof String)
                            .map(part -> part.getValue().toString())
                            .reduce((general, particular) -> particular)
                            .orElse(whole);
        } catch (InvalidNameException e) {
            return whole;
        }
    }

    /** Why a certificate cannot sign at a time, as the rest of a sentence about it. */
    static Optional<String> fault(X509Certificate certificate, Instant time) {
        Instant from = certificate.getNotBefore().toInstant();
        Instant until = certificate.getNotAfter().toInstant();
        if (time.isAfter(until)) {
            return Optional.of("expired on " + LocalDate.ofInstant(until, ZoneOffset.UTC));
        }
        if (time.isBefore(from)) {
            return Optional.of("is not valid until " + LocalDate.ofInstant(from, ZoneOffset.UTC));
        }
        boolean[] usage = certificate.getKeyUsage();
        return usage == null || usage[0] || usage[1] ? Optional.empty() : Optional.of("was not issued for signing");
    }

    /** Whether a certificate was, at a time, a trusted one or descended from one through the others. */
    static boolean isTrusted(
            X509Certificate certificate, List<X509Certificate> others, List<X509Certificate> trusted, Instant time) {
        X509CertSelector target = new X509CertSelector();
        target.setCertificate(certificate);
        try {
            PKIXBuilderParameters parameters = new PKIXBuilderParameters(
                    trusted.stream()
                            .map(anchor -> new TrustAnchor(anchor, null))
                            .collect(Collectors.toSet()),
                    target);
            parameters.setRevocationEnabled(false);
            parameters.setDate(Date.from(time));
            parameters.addCertStore(CertStore.getInstance("Collection", new CollectionCertStoreParameters(others)));
            CertPathBuilder.getInstance("PKIX").build(parameters);
            return fault(certificate, time).isEmpty();
        } catch (GeneralSecurityException e) {
            return false;
        }
    }
}
