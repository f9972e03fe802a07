package org.shearline.report.sign;

import com.lowagie.text.pdf.PRIndirectReference;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.shearline.api.input.InputException;
import org.shearline.report.file.OpenedPdf;

/**
 * A signature as a file states it. One whose range is not the file from its start, less its own value, has an end of 0.
 *
 * @param gap where its value starts
 * @param afterGap where its value has ended
 * @param end where what it signs ends
 * @param time when its signer says that it was made
 */
public record Signature(String kind, int gap, int afterGap, int end, Optional<Instant> time) {
    static final int MOST = 20;

    /** The signatures of a file, oldest first. */
    public static List<Signature> in(OpenedPdf pdf) {
        List<Signature> found = new ArrayList<>();
        for (PRIndirectReference field : pdf.signatureFields()) {
            if (PdfReader.getPdfObject(((PdfDictionary) PdfReader.getPdfObject(field)).get(PdfName.V))
                    instanceof PdfDictionary value) {
                found.add(of(value, pdf.bytes()));
            }
        }
        if (found.size() > MOST) {
            throw pdf.refusal("has more than " + MOST + " signatures; check that it is the right file");
        }
        found.sort(Comparator.comparingInt(Signature::end));
        return found;
    }

    private static Signature of(PdfDictionary value, byte[] file) {
        String kind = String.valueOf(value.get(PdfName.SUBFILTER));
        Optional<Instant> time = Optional.ofNullable(value.getAsString(PdfName.M))
                .map(text -> PdfDate.decode(text.toUnicodeString()))
                .map(calendar -> calendar.toInstant());
        long[] range = OpenedPdf.items(value, PdfName.BYTERANGE).stream()
                .mapToLong(item -> item instanceof PdfNumber number ? number.intValue() : -1)
                .toArray();
        boolean sound = range.length == 4
                && range[0] == 0
                && range[1] > 0
                && range[2] > range[1] + 2
                && range[3] > 0
                && range[2] + range[3] <= file.length
                && file[(int) range[1]] == '<'
                && file[(int) range[2] - 1] == '>';
        return sound
                ? new Signature(kind, (int) range[1], (int) range[2], (int) (range[2] + range[3]), time)
                : new Signature(kind, 0, 0, 0, time);
    }

    /** Its value. Throws an unchecked exception if the gap holds anything else. */
    byte[] value(byte[] file) {
        return HexFormat.of().parseHex(new String(file, gap + 1, afterGap - gap - 2, StandardCharsets.ISO_8859_1));
    }

    byte[] signedBytes(byte[] file) {
        return ByteBuffer.allocate(gap + end - afterGap)
                .put(file, 0, gap)
                .put(file, afterGap, end - afterGap)
                .array();
    }

    /** Whether the bytes from {@code start} to its end are this signature, as Shearline writes one, and nothing else. */
    public boolean isAllFrom(int start, OpenedPdf pdf) {
        if (time.isEmpty() || gap <= start) {
            return false;
        }
        try {
            byte[] value = value(pdf.bytes());
            OpenedPdf before = OpenedPdf.of(pdf.name(), Arrays.copyOf(pdf.bytes(), start));
            byte[] expected = new SignatureUpdate(before, time.get(), value.length).with(value);
            return Arrays.equals(expected, 0, expected.length, pdf.bytes(), 0, end);
        } catch (IllegalArgumentException | InputException e) {
            return false;
        }
    }
}
