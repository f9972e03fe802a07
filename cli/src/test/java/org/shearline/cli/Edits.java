package org.shearline.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdfwriter.ContentStreamWriter;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.shearline.report.file.OpenedPdf;
import org.shearline.report.sign.Signing;

/** The ways in which a test changes a finished report. */
final class Edits {
    private static final Pattern OBJECT = Pattern.compile("\\d+ 0 obj\n<<[^\n]*>>(stream|\nendobj)\n");
    private static final String END = "\nendstream\nendobj\n";

    /** A change made with another PDF library. */
    interface Edit {
        void apply(PDDocument document) throws IOException;
    }

    private Edits() {}

    /** The file with an edit appended to it, or else saved anew with the edit. */
    static byte[] saved(byte[] pdf, boolean appended, Edit edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            edit.apply(document);
            if (appended) {
                document.saveIncremental(out);
            } else {
                document.save(out);
            }
        }
        return out.toByteArray();
    }

    /** An unsigned report in Shearline's own layout, compressed differently, with the text of each stream edited. */
    static byte[] inPlace(byte[] pdf, UnaryOperator<String> edit) throws IOException {
        String text = new String(pdf, ISO_8859_1);
        Matcher object = OBJECT.matcher(text);
        Map<Integer, Integer> moved = new HashMap<>();
        int at = text.indexOf('\n', 10) + 1;
        StringBuilder out = new StringBuilder(text.substring(0, at));
        int last = 0;
        while (object.region(at, text.length()).lookingAt()) {
            last = out.length();
            moved.put(at, last);
            String head = object.group();
            at = object.end();
            if (!object.group(1).equals("stream")) {
                out.append(head);
                continue;
            }
            int length = Integer.parseInt(head.replaceFirst("(?s).*/Length (\\d+).*", "$1"));
            byte[] data = Arrays.copyOfRange(pdf, at, at + length);
            at += length + END.length();
            if (head.contains("FlateDecode")) {
                data = new InflaterInputStream(new ByteArrayInputStream(data)).readAllBytes();
                data = deflated(
                        head.contains("/XRef")
                                ? table(data, moved)
                                : edit.apply(new String(data, ISO_8859_1)).getBytes(ISO_8859_1));
            }
            out.append(head.replaceFirst("/Length \\d+", "/Length " + data.length))
                    .append(new String(data, ISO_8859_1))
                    .append(END);
        }
        return (out + "startxref\n" + last + "\n%%EOF\n").getBytes(ISO_8859_1);
    }

    /** Each entry is a type, an offset of three bytes and a generation of two. */
    private static byte[] table(byte[] entries, Map<Integer, Integer> moved) {
        ByteBuffer table = ByteBuffer.wrap(entries);
        for (int i = 0; i < entries.length; i += 6) {
            if (entries[i] == 1) {
                table.putInt(i, 1 << 24 | moved.get(table.getInt(i) & 0xFFFFFF));
            }
        }
        return entries;
    }

    private static byte[] deflated(byte[] data) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(out, new Deflater(Deflater.BEST_SPEED))) {
            deflater.write(data);
        }
        return out.toByteArray();
    }

    static byte[] oneByte(byte[] pdf) {
        return new String(pdf, ISO_8859_1)
                .replace("/Lang(en-US)", "/Lang(en-UM)")
                .getBytes(ISO_8859_1);
    }

    /** Signed unverified, as any PDF program would sign it. */
    static byte[] signed(byte[] pdf, Keys keys) throws IOException {
        return Signing.sign(OpenedPdf.of("wall.pdf", pdf), keys.signing());
    }

    /** Saved anew with a classic table and every page's commands respelled, as qpdf does, and a mark on page 2. */
    static byte[] rewritten(byte[] pdf) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (int i = 0; i < document.getNumberOfPages(); i++) {
                PDStream content = new PDStream(document);
                try (OutputStream commands = content.createOutputStream()) {
                    commands.write((i == 1 ? "0 0 99 99 re f\n" : "% The same\n").getBytes(ISO_8859_1));
                    new ContentStreamWriter(commands).writeTokens(new PDFStreamParser(document.getPage(i)).parse());
                }
                document.getPage(i).setContents(content);
            }
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
        return out.toByteArray();
    }
}
