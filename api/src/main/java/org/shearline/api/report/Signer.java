package org.shearline.api.report;

import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.util.List;

/** Makes signatures. A host implements it to keep a key on a token or a server: Shearline never asks for the key. */
public interface Signer {
    /** The signer's certificate, and then those of its issuers. */
    List<X509Certificate> certificates();

    /** Hashes and signs the data by {@link #algorithm()}, as {@link Signature#sign()} does. */
    byte[] sign(byte[] data) throws GeneralSecurityException;

    /** The standard name of the algorithm: SHA-256 with the certificate's RSA or elliptic-curve key. */
    default String algorithm() {
        return certificates().get(0).getPublicKey().getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA";
    }

    /** Signs with a key from any {@link java.security.KeyStore}, including a handle to a key on a PKCS #11 token. */
    static Signer of(PrivateKey key, List<X509Certificate> certificates) {
        List<X509Certificate> chain = List.copyOf(certificates);
        return new Signer() {
            @Override
            public List<X509Certificate> certificates() {
                return chain;
            }

            @Override
            public byte[] sign(byte[] data) throws GeneralSecurityException {
                Signature signature = Signature.getInstance(algorithm());
                signature.initSign(key);
                signature.update(data);
                return signature.sign();
            }
        };
    }
}
