package org.shearline.report.sign;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.net.HttpURLConnection;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.security.SignatureException;
import java.security.cert.X509Certificate;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponse;
import org.bouncycastle.tsp.TimeStampToken;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;

/** Fetches and checks RFC 3161 timestamps. A server is sent only a hash of the signature. */
final class Timestamps {
    private static final int TIMEOUT_MILLIS = 20_000;
    private static final int MOST_BYTES = 1 << 16;

    private Timestamps() {}

    static ContentInfo fetch(URI url, byte[] signature) throws GeneralSecurityException {
        if (url.getHost() == null || !String.valueOf(url.getScheme()).matches("(?i)https?")) {
            throw new InputException(Problem.of(
                    "the time-stamping server's address must start with http:// or https:// and name a host"));
        }
        TimeStampRequestGenerator generator = new TimeStampRequestGenerator();
        generator.setCertReq(true);
        TimeStampRequest request = generator.generate(
                TSPAlgorithms.SHA256,
                MessageDigest.getInstance("SHA-256").digest(signature),
                new BigInteger(Long.SIZE, new SecureRandom()));
        try {
            TimeStampResponse response = new TimeStampResponse(post(url, request.getEncoded()));
            response.validate(request);
            TimeStampToken token = response.getTimeStampToken();
            if (token == null) {
                throw new TSPException("it refused, with status " + response.getStatus());
            }
            authority(token, signature);
            return token.toCMSSignedData().toASN1Structure();
        } catch (IOException | TSPException | GeneralSecurityException | RuntimeException e) {
            // The rest of the address may hold a secret.
            throw new InputException(Problem.of("the time-stamping server at " + url.getHost() + " gave no timestamp ("
                    + e.getMessage() + "); check the address, or sign without one"));
        }
    }

    private static byte[] post(URI url, byte[] request) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) url.toURL().openConnection();
        try {
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            connection.setInstanceFollowRedirects(false);
            connection.setDoOutput(true);
            connection.setRequestProperty("Content-Type", "application/timestamp-query");
            try (OutputStream out = connection.getOutputStream()) {
                out.write(request);
            }
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw new IOException("HTTP status " + connection.getResponseCode());
            }
            try (InputStream in = connection.getInputStream()) {
                return in.readNBytes(MOST_BYTES);
            }
        } finally {
            connection.disconnect();
        }
    }

    /** The certificate that made a timestamp, once the timestamp is known to be whole and for this signature. */
    static X509Certificate authority(TimeStampToken token, byte[] signature) throws GeneralSecurityException {
        byte[] hash = MessageDigest.getInstance(
                        token.getTimeStampInfo().getMessageImprintAlgOID().getId())
                .digest(signature);
        if (!MessageDigest.isEqual(hash, token.getTimeStampInfo().getMessageImprintDigest())) {
            throw new SignatureException("it is for another signature");
        }
        try {
            X509Certificate certificate = SignatureCheck.signer(token.toCMSSignedData());
            token.validate(new JcaSimpleSignerInfoVerifierBuilder().build(certificate));
            return certificate;
        } catch (TSPException | OperatorCreationException e) {
            throw new SignatureException(e.getMessage(), e);
        }
    }
}
