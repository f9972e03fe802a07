package org.shearline.engine.io.format;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;

/** The text of a model file, in whichever encoding it was saved. */
record SourceText(String name, String text) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** A character that UTF-8 writes in two or three bytes, in a text read one byte to a character. */
    private static final Pattern UTF_8_SEQUENCE =
            Pattern.compile("[\\xC2-\\xC5][\\x80-\\xBF]|[\\xE1\\xE2][\\x80-\\xBF]{2}");

    /** Decodes a source. Its lines then end in a line feed, and it has no byte-order mark. */
    static SourceText of(ModelSource source) {
        byte[] bytes = source.bytes();
        Charset charset = charsetOf(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError()) {
            SourceText good = new SourceText(source.name(), tidy(decoded.flip().toString()));
            if (!charset.equals(StandardCharsets.UTF_8) || hasUtf8(bytes)) {
                throw good.refusal(
                        good.lineAt(good.text.length()),
                        "is partly " + charset + " and, from this line, partly something else; save it as UTF-8 text");
            }
            return new SourceText(source.name(), tidy(new String(bytes, WINDOWS))).requirePlain();
        }
        return new SourceText(source.name(), tidy(decoded.flip().toString())).requirePlain();
    }

    /** A workbook is refused by name, where it would otherwise be called a file with control characters. */
    static SourceText ofSpreadsheet(ModelSource source) {
        String start = new String(source.bytes(), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\u0003\u0004") || start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new InputException(
                    Problem.of("is a workbook; save its sheet as CSV").in(source.name()));
        }
        return of(source);
    }

    /** A model starts with an ASCII character, so the zero bytes around it show a wide encoding that has no mark. */
    private static Charset charsetOf(byte[] bytes) {
        int start = bytes.length < Integer.BYTES
                ? 0x20202020
                : ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || (start & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (start >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (start >>> 16 == 0xFFFE || (start & 0x00FF0000) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return start >>> 16 == 0xFEFF || start >>> 24 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static boolean hasUtf8(byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        return raw.startsWith("\u00EF\u00BB\u00BF")
                || UTF_8_SEQUENCE.matcher(raw).find();
    }

    private static String tidy(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // DOS programs end a file with a Ctrl-Z.
        int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        return text.substring(start, end)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private SourceText requirePlain() {
        if (text.stripLeading().startsWith("```")) {
            throw refusal(lineAt(text.indexOf('`')), "starts with a Markdown fence; remove the lines with ```");
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) && c != '\n' && c != '\t') {
                throw refusal(
                        lineAt(i),
                        String.format(
                                Locale.ROOT,
                                "holds the control character U+%04X; a model is plain text, so remove it or check that"
                                        + " this is the right file",
                                (int) c));
            }
        }
        return this;
    }

    int lineAt(int index) {
        return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    }

    /** The text of a line, counted from 1; empty past the end. */
    String line(int number) {
        return text.lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
    }

    InputException refusal(int line, String message) {
        return new InputException(Problem.of(message).in(name, Math.max(1, line)));
    }
}
