package org.shearline.report.ink;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** A font file. Each is read once, when it is first needed, and then shared by all threads. */
public enum Face {
    REGULAR("STIXTwoText-Regular.ttf"),
    ITALIC("STIXTwoText-Italic.ttf"),
    BOLD("STIXTwoText-Bold.ttf"),
    MATH("STIXTwoMath-Regular.ttf");

    private static final int ASCII = 0x7F;
    private static final Map<Face, Metrics> LOADED = new ConcurrentHashMap<>();

    private final String file;

    Face(String file) {
        this.file = file;
    }

    /** The glyphs and their metrics. */
    public BaseFont glyphs() {
        return metrics().glyphs;
    }

    /** The width of text in thousandths of an em, in other faces where this one has gaps. */
    int width(String text) {
        int[] widths = metrics().asciiWidths;
        int width = 0;
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            width += character < ASCII
                    ? widths[character]
                    : printing(character).glyphs().getWidth(character);
            i += Character.charCount(character);
        }
        return width;
    }

    /** The face that prints a character asked of this one. It may lack the character too. */
    Face printing(int character) {
        if (character < ASCII || has(character)) {
            return this;
        }
        return REGULAR.has(character) ? REGULAR : MATH;
    }

    boolean has(int character) {
        return glyphs().charExists(character);
    }

    private Metrics metrics() {
        Metrics metrics = LOADED.get(this);
        return metrics != null ? metrics : LOADED.computeIfAbsent(this, face -> new Metrics(face.load()));
    }

    /** Nearly all text is ASCII, whose widths OpenPDF would look up in a map. */
    private static final class Metrics {
        final BaseFont glyphs;
        final int[] asciiWidths = new int[ASCII];

        Metrics(BaseFont glyphs) {
            this.glyphs = glyphs;
            Arrays.setAll(asciiWidths, glyphs::getWidth);
        }
    }

    private BaseFont load() {
        try (InputStream in = Objects.requireNonNull(Face.class.getResourceAsStream(file), file)) {
            BaseFont font = BaseFont.createFont(file, BaseFont.IDENTITY_H, true, false, in.readAllBytes(), null, true);
            // OpenPDF's CIDSet breaks PDF/A.
            font.setIncludeCidSet(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
