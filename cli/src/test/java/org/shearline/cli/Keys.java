package org.shearline.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.shearline.api.report.SignOptions;
import org.shearline.api.report.Signer;

/** A key and its chain, made for this run of the tests. */
record Keys(KeyPair pair, List<X509Certificate> chain) {
    static final String PASSWORD = "made-for-a-test";
    static final Keys ISSUER = make("Test issuer", "RSA", null, 30);
    static final Keys ENGINEER = make("Engineer of record", "RSA", ISSUER, 30);
    static final Keys CHECKER = make("Checking engineer", "EC", ISSUER, 30);
    static final Keys CLOCK = make("Test clock", "RSA", ISSUER, 30);

    static Keys make(String name, String algorithm, Keys issuer, int daysLeft) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
            generator.initialize(algorithm.equals("EC") ? 256 : 2048);
            KeyPair pair = generator.generateKeyPair();
            X509v3CertificateBuilder builder = new JcaX509v3CertificateBuilder(
                    new X500Name(
                            issuer == null
                                    ? "CN=" + name
                                    : issuer.certificate()
                                            .getSubjectX500Principal()
                                            .getName()),
                    BigInteger.valueOf(name.hashCode()).abs(),
                    Date.from(Instant.now().minus(Duration.ofDays(60))),
                    Date.from(Instant.now().plus(Duration.ofDays(daysLeft))),
                    new X500Name("CN=" + name),
                    pair.getPublic());
            builder.addExtension(Extension.basicConstraints, true, new BasicConstraints(issuer == null));
            builder.addExtension(
                    Extension.keyUsage,
                    true,
                    new KeyUsage(
                            issuer == null
                                    ? KeyUsage.keyCertSign | KeyUsage.cRLSign
                                    : KeyUsage.digitalSignature | KeyUsage.nonRepudiation));
            if (name.endsWith("clock")) {
                builder.addExtension(
                        Extension.extendedKeyUsage, true, new ExtendedKeyUsage(KeyPurposeId.id_kp_timeStamping));
            }
            X509Certificate certificate = new JcaX509CertificateConverter()
                    .getCertificate(builder.build(new JcaContentSignerBuilder("SHA256withRSA")
                            .build((issuer == null ? pair : issuer.pair).getPrivate())));
            return new Keys(pair, issuer == null ? List.of(certificate) : List.of(certificate, issuer.certificate()));
        } catch (GeneralSecurityException | IOException | OperatorCreationException e) {
            throw new AssertionError(e);
        }
    }

    X509Certificate certificate() {
        return chain.get(0);
    }

    SignOptions signing() {
        return SignOptions.builder().signer(Signer.of(pair.getPrivate(), chain)).build();
    }

    Path keystore(Path file, String password) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("key", pair.getPrivate(), password.toCharArray(), chain.toArray(X509Certificate[]::new));
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, password.toCharArray());
        }
        return file;
    }
}
