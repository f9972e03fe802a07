package org.shearline.report.file;

import com.lowagie.text.pdf.IntHashtable;
import com.lowagie.text.pdf.PRIndirectReference;
import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PRTokeniser;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;

/** A PDF read with bounds on what it unpacks to. It is never repaired or decrypted, and nothing in it is run. */
public final class OpenedPdf extends PdfReader {
    private static final int MOST_IN_A_STREAM = 64 << 20;
    private static final int MOST_OBJECTS = 2_000_000;

    private final String name;
    private final byte[] bytes;
    private final Inflation inflation;
    private final List<PRIndirectReference> pages = new ArrayList<>();
    private boolean locked;

    private OpenedPdf(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        inflation = new Inflation(name);
        tokens = new PRTokeniser(bytes);
        sharedStreams = false;
    }

    /** Throws an {@link InputException} if it cannot be read. The bytes are not copied. */
    public static OpenedPdf of(String name, byte[] bytes) {
        OpenedPdf pdf = new OpenedPdf(name, bytes);
        if (!new String(bytes, 0, Math.min(bytes.length, 5), StandardCharsets.ISO_8859_1).equals("%PDF-")) {
            throw pdf.refusal("is not a PDF; give a report");
        }
        try {
            pdf.readPdf();
            return pdf;
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // A damaged table can ask for an array of any size. OpenPDF wraps every fault, so ours are kept as state.
            pdf.inflation.requireWithinBounds();
            InputException refusal = pdf.locked
                    ? pdf.refusal("is encrypted, which a report never is; get the file as it was issued")
                    : pdf.damaged();
            refusal.initCause(e);
            throw refusal;
        }
    }

    @Override
    protected void readXref() throws IOException {
        super.readXref();
        locked = trailer.contains(PdfName.ENCRYPT);
        if (locked) {
            throw new IOException("encrypted");
        }
    }

    /** OpenPDF follows a chain of tables or one of streams, but a file that two programs wrote can have both. */
    @Override
    protected boolean readXRefStream(int offset) throws IOException {
        if (super.readXRefStream(offset)) {
            return true;
        }
        boolean newest = trailer == null;
        tokens.seek(offset);
        PdfDictionary section = readXrefSection();
        if (newest) {
            trailer = section;
        }
        return !(section.get(PdfName.PREV) instanceof PdfNumber previous) || readXRefStream(previous.intValue());
    }

    @Override
    protected void rebuildXref() throws IOException {
        throw new IOException("damaged");
    }

    @Override
    protected PdfObject readPRObject() throws IOException {
        PdfObject object = super.readPRObject();
        if (object instanceof PRStream stream && PdfName.XREF.equals(stream.get(PdfName.TYPE))) {
            if (!(stream.get(PdfName.SIZE) instanceof PdfNumber size) || size.intValue() > MOST_OBJECTS) {
                throw damaged();
            }
            unpack(stream, bytes.length, OutputStream.nullOutputStream());
        }
        return object;
    }

    @Override
    protected void readObjStm(PRStream stream, IntHashtable wanted) throws IOException {
        unpack(stream, bytes.length, OutputStream.nullOutputStream());
        super.readObjStm(stream, wanted);
    }

    /** OpenPDF's own walk would change the pages' dictionaries, and follow a page that is listed twice. */
    @Override
    protected void readPages() {
        catalog = trailer.getAsDict(PdfName.ROOT);
        collectPages((PRIndirectReference) catalog.get(PdfName.PAGES), new HashSet<>());
        if (pages.isEmpty()) {
            throw damaged();
        }
    }

    private void collectPages(PRIndirectReference node, Set<Integer> seen) {
        if (!seen.add(node.getNumber())) {
            return;
        }
        PdfDictionary dictionary = (PdfDictionary) getPdfObject(node);
        if (dictionary.contains(PdfName.KIDS)) {
            items(dictionary, PdfName.KIDS).forEach(kid -> collectPages((PRIndirectReference) kid, seen));
        } else {
            pages.add(node);
        }
    }

    private void unpack(PRStream stream, int end, OutputStream out) throws IOException {
        PdfObject filter = stream.get(PdfName.FILTER);
        if (filter instanceof PdfArray filters && filters.size() == 1) {
            filter = filters.getPdfObject(0);
        }
        if (filter == null) {
            out.write(bytes, stream.getOffset(), end - stream.getOffset());
        } else if (!PdfName.FLATEDECODE.equals(filter)
                || inflation.inflate(bytes, stream.getOffset(), end, MOST_IN_A_STREAM, out) < 0) {
            throw new IOException("not a whole stream");
        }
    }

    /** The data of a stream; empty if there is none or it is damaged. */
    private Optional<byte[]> data(@Nullable PdfObject reference) {
        if (!(getPdfObject(reference) instanceof PRStream stream)) {
            return Optional.empty();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            unpack(stream, stream.getOffset() + stream.getLength(), out);
            return Optional.of(out.toByteArray());
        } catch (IOException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    /** The items of the array under a key, unresolved; none if it is absent or not an array. */
    public static List<PdfObject> items(@Nullable PdfDictionary owner, PdfName key) {
        return owner != null && getPdfObject(owner.get(key)) instanceof PdfArray array
                ? array.getElements()
                : List.of();
    }

    public String name() {
        return name;
    }

    /** The file itself, not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    public List<PRIndirectReference> pages() {
        return pages;
    }

    /** Whether a page, counted from 0, has the same drawing commands in another file, however they are spelled. */
    public boolean drawsLike(OpenedPdf other, int page) {
        Optional<byte[]> ours = content(page);
        Optional<byte[]> theirs = other.content(page);
        return ours.isPresent() && theirs.isPresent() && Commands.areSame(ours.get(), theirs.get());
    }

    private Optional<byte[]> content(int page) {
        return data(((PdfDictionary) getPdfObject(pages.get(page))).get(PdfName.CONTENTS));
    }

    /** The attachment with this name, if it is there and whole. */
    public Optional<byte[]> attachment(String file) {
        for (PdfObject item : items(catalog, new PdfName("AF"))) {
            if (getPdfObject(item) instanceof PdfDictionary specification
                    && file.equals(String.valueOf(specification.getAsString(PdfName.F)))
                    && getPdfObject(specification.get(PdfName.EF)) instanceof PdfDictionary streams) {
                return data(streams.get(PdfName.F));
            }
        }
        return Optional.empty();
    }

    /** An attachment as UTF-8 text. */
    public Optional<String> text(String file) {
        return attachment(file).map(content -> new String(content, StandardCharsets.UTF_8));
    }

    /** The signature fields at the top of the form, signed or not. */
    public List<PRIndirectReference> signatureFields() {
        return items(catalog.getAsDict(PdfName.ACROFORM), PdfName.FIELDS).stream()
                .filter(item -> item instanceof PRIndirectReference
                        && getPdfObject(item) instanceof PdfDictionary field
                        && PdfName.SIG.equals(field.get(PdfName.FT)))
                .map(PRIndirectReference.class::cast)
                .toList();
    }

    public InputException refusal(String message) {
        return new InputException(Problem.of(message).in(name));
    }

    private InputException damaged() {
        return refusal("is a damaged PDF; get another copy, or write the report again");
    }

    /** The program that the file says made it, or empty. */
    public String creator() {
        return Optional.ofNullable(getTrailer().getAsDict(PdfName.INFO))
                .map(info -> info.getAsString(PdfName.CREATOR))
                .map(creator -> creator.toUnicodeString())
                .orElse("");
    }
}
