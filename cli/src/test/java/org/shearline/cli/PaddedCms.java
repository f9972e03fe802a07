package org.shearline.cli;

import eu.europa.esig.dss.cms.CMS;
import eu.europa.esig.dss.cms.object.CMSObjectUtils;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.bouncycastle.asn1.ASN1InputStream;

/** DSS was built on a BouncyCastle that ignored the zeros which pad every signature in a PDF. Ours refuses them. */
public final class PaddedCms extends CMSObjectUtils {
    @Override
    public CMS parseToCMS(byte[] padded) {
        ByteArrayInputStream bytes = new ByteArrayInputStream(padded);
        try (ASN1InputStream in = new ASN1InputStream(bytes)) {
            in.readObject();
            return super.parseToCMS(Arrays.copyOf(padded, padded.length - bytes.available()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
