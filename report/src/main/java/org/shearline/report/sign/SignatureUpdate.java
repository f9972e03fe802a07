package org.shearline.report.sign;

import com.lowagie.text.pdf.PRIndirectReference;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfIndirectReference;
import com.lowagie.text.pdf.PdfLiteral;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfString;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shearline.report.file.OpenedPdf;

/**
 * What is appended to a file to sign it. It fills the empty signature field, or adds one that has no size, and draws
 * nothing. Its bytes follow from the file, the time and the signature alone, so a verifier can write it again and
 * know that nothing came with it. Those bytes must therefore stay the same in later releases.
 */
final class SignatureUpdate {
    static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("'D:'uuuuMMddHHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final String RANGE_ROOM = " ".repeat(40);
    private static final int PRINTED_AND_LOCKED = 132;
    private static final int SIGNED_AND_APPEND_ONLY = 3;

    private final OpenedPdf pdf;
    private final StringBuilder text = new StringBuilder("\n");
    /** The offset and generation of each object that is written. */
    private final Map<Integer, Entry> entries = new TreeMap<>();

    private final int gap;
    private final int room;
    private int size;

    private record Entry(int offset, int generation) {}

    /** With room for a signature of so many bytes. */
    SignatureUpdate(OpenedPdf pdf, Instant time, int room) {
        this.pdf = pdf;
        this.room = room;
        size = pdf.getXrefSize();
        int signature = size++;
        begin(signature, 0);
        text.append("<</Type/Sig/Filter/Adobe.PPKLite/SubFilter/ETSI.CAdES.detached/M(")
                .append(TIME.format(time))
                .append(")/ByteRange[");
        int range = text.length();
        text.append(RANGE_ROOM).append("]/Contents");
        gap = text.length();
        text.append('<').append("00".repeat(room)).append(">>>\nendobj\n");
        addToForm(reference(signature));
        writeTable();
        int before = pdf.bytes().length;
        String numbers = "0 " + (before + gap) + " " + (before + afterGap()) + " " + (text.length() - afterGap());
        text.replace(range, range + numbers.length(), numbers);
    }

    private int afterGap() {
        return gap + 2 * room + 2;
    }

    /** All of the file but the signature's own value. */
    byte[] signedBytes() {
        return appended(text.substring(0, gap) + text.substring(afterGap()));
    }

    /** The whole file. */
    byte[] with(byte[] signature) {
        String value = HexFormat.of().formatHex(Arrays.copyOf(signature, room));
        return appended(text.substring(0, gap + 1) + value + text.substring(afterGap() - 1));
    }

    private byte[] appended(String update) {
        return ByteBuffer.allocate(pdf.bytes().length + update.length())
                .put(pdf.bytes())
                .put(update.getBytes(StandardCharsets.ISO_8859_1))
                .array();
    }

    private void addToForm(PdfObject signature) {
        PdfDictionary form = copy(pdf.getCatalog().get(PdfName.ACROFORM));
        Optional<PRIndirectReference> empty = pdf.signatureFields().stream()
                .filter(field -> !copy(field).contains(PdfName.V))
                .findFirst();
        if (empty.isPresent()) {
            replace(empty.get(), PdfName.V, signature);
        } else {
            PRIndirectReference cover = pdf.pages().get(0);
            int field = size++;
            begin(field, 0);
            text.append("<</Type/Annot/Subtype/Widget/FT/Sig/Rect[0 0 0 0]/F " + PRINTED_AND_LOCKED + "/T("
                    + unusedName() + ")/P " + written(cover) + "/V " + written(signature) + ">>\nendobj\n");
            replace(cover, PdfName.ANNOTS, longer(copy(cover), PdfName.ANNOTS, reference(field)));
            form.put(PdfName.FIELDS, longer(form, PdfName.FIELDS, reference(field)));
        }
        form.put(PdfName.SIGFLAGS, new PdfNumber(SIGNED_AND_APPEND_ONLY));
        if (pdf.getCatalog().get(PdfName.ACROFORM) instanceof PdfIndirectReference own) {
            write(own, form);
        } else {
            replace((PdfIndirectReference) pdf.getTrailer().get(PdfName.ROOT), PdfName.ACROFORM, form);
        }
    }

    private String unusedName() {
        Set<String> names = pdf.signatureFields().stream()
                .map(field -> copy(field).getAsString(PdfName.T))
                .filter(Objects::nonNull)
                .map(PdfString::toUnicodeString)
                .collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "Signature" + number)
                .filter(name -> !names.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private void writeTable() {
        int number = size++;
        int start = pdf.bytes().length + text.length();
        begin(number, 0);
        ByteBuffer table = ByteBuffer.allocate(7 * entries.size());
        entries.values()
                .forEach(entry -> table.put((byte) 1).putInt(entry.offset).putShort((short) entry.generation));
        String index = entries.keySet().stream().map(object -> object + " 1").collect(Collectors.joining(" "));
        text.append("<</Type/XRef/W[1 4 2]/Size " + size + "/Prev " + pdf.getLastXref() + "/Index[" + index + "]");
        for (PdfName key : List.of(PdfName.ROOT, PdfName.INFO, PdfName.ID)) {
            if (pdf.getTrailer().contains(key)) {
                text.append(written(key))
                        .append(' ')
                        .append(written(pdf.getTrailer().get(key)));
            }
        }
        text.append(
                "/Length " + table.capacity() + ">>stream\n" + new String(table.array(), StandardCharsets.ISO_8859_1));
        text.append("\nendstream\nendobj\nstartxref\n" + start + "\n%%EOF\n");
    }

    private void replace(PdfIndirectReference object, PdfName key, PdfObject value) {
        PdfDictionary changed = copy(object);
        changed.put(key, value);
        write(object, changed);
    }

    private void write(PdfIndirectReference object, PdfDictionary value) {
        begin(object.getNumber(), object.getGeneration());
        text.append(written(value)).append("\nendobj\n");
    }

    private void begin(int number, int generation) {
        entries.put(number, new Entry(pdf.bytes().length + text.length(), generation));
        text.append(number).append(' ').append(generation).append(" obj\n");
    }

    private static PdfObject reference(int number) {
        return new PdfLiteral(number + " 0 R");
    }

    private static PdfDictionary copy(@Nullable PdfObject object) {
        PdfDictionary copy = new PdfDictionary();
        if (PdfReader.getPdfObject(object) instanceof PdfDictionary original) {
            copy.putAll(original);
        }
        return copy;
    }

    private static PdfArray longer(PdfDictionary owner, PdfName key, PdfObject item) {
        PdfArray array = new PdfArray();
        OpenedPdf.items(owner, key).forEach(array::add);
        array.add(item);
        return array;
    }

    private static String written(PdfObject object) {
        if (object instanceof PdfIndirectReference reference) {
            return reference.getNumber() + " " + reference.getGeneration() + " R";
        }
        if (object instanceof PdfDictionary dictionary) {
            return dictionary.getKeys().stream()
                    .map(key -> written(key) + " " + written(dictionary.get(key)))
                    .sorted()
                    .collect(Collectors.joining("", "<<", ">>"));
        }
        if (object instanceof PdfArray array) {
            return array.getElements().stream()
                    .map(SignatureUpdate::written)
                    .collect(Collectors.joining(" ", "[", "]"));
        }
        return object instanceof PdfString
                ? "<" + HexFormat.of().formatHex(object.getBytes()) + ">"
                : new String(object.getBytes(), StandardCharsets.ISO_8859_1);
    }
}
