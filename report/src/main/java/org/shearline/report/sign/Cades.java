package org.shearline.report.sign;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SignatureException;
import java.security.cert.X509Certificate;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.DefaultSignedAttributeTableGenerator;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.SignerInformationStore;
import org.bouncycastle.cms.jcajce.JcaSignerInfoGeneratorBuilder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.DefaultSignatureAlgorithmIdentifierFinder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.RuntimeOperatorException;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.shearline.api.report.SignOptions;
import org.shearline.api.report.Signer;

/** Builds the CMS value of a PAdES baseline signature. */
final class Cades {
    private Cades() {}

    static byte[] sign(byte[] content, SignOptions options) throws GeneralSecurityException, IOException {
        X509Certificate certificate = Certificates.own(options.signer());
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded());
        AttributeTable attributes = new AttributeTable(new Attribute(
                PKCSObjectIdentifiers.id_aa_signingCertificateV2,
                new DERSet(new SigningCertificateV2(new ESSCertIDv2(hash)))));
        try {
            CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
            generator.addCertificates(new JcaCertStore(options.signer().certificates()));
            generator.addSignerInfoGenerator(new JcaSignerInfoGeneratorBuilder(
                            new JcaDigestCalculatorProviderBuilder().build())
                    // PAdES takes the time from the PDF, and forbids it here.
                    .setSignedAttributeGenerator(parameters -> new DefaultSignedAttributeTableGenerator(attributes)
                            .getAttributes(parameters)
                            .remove(CMSAttributes.signingTime))
                    .build(new HostSigner(options.signer()), certificate));
            CMSSignedData signed = generator.generate(new CMSProcessableByteArray(content), false);
            SignerInformation signer = signed.getSignerInfos().iterator().next();
            if (!signer.verify(new JcaSimpleSignerInfoVerifierBuilder().build(certificate))) {
                throw new SignatureException("the signature does not match the certificate");
            }
            if (options.timestampUrl().isPresent()) {
                Attribute token = new Attribute(
                        PKCSObjectIdentifiers.id_aa_signatureTimeStampToken,
                        new DERSet(Timestamps.fetch(options.timestampUrl().get(), signer.getSignature())));
                signed = CMSSignedData.replaceSigners(
                        signed,
                        new SignerInformationStore(
                                SignerInformation.replaceUnsignedAttributes(signer, new AttributeTable(token))));
            }
            return signed.getEncoded(ASN1Encoding.DER);
        } catch (CMSException | OperatorCreationException | RuntimeOperatorException | IllegalArgumentException e) {
            throw new SignatureException(e.getMessage(), e);
        }
    }

    private static final class HostSigner implements ContentSigner {
        private final Signer signer;
        private final ByteArrayOutputStream data = new ByteArrayOutputStream();

        HostSigner(Signer signer) {
            this.signer = signer;
        }

        @Override
        public AlgorithmIdentifier getAlgorithmIdentifier() {
            return new DefaultSignatureAlgorithmIdentifierFinder().find(signer.algorithm());
        }

        @Override
        public OutputStream getOutputStream() {
            return data;
        }

        @Override
        public byte[] getSignature() {
            try {
                return signer.sign(data.toByteArray());
            } catch (GeneralSecurityException e) {
                throw new RuntimeOperatorException(e.getMessage(), e);
            }
        }
    }
}
