package org.shearline.report.ink;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** A font file. Each is read once, when it is first needed, and then shared by all threads. */
public enum Face {
    REGULAR("STIXTwoText-Regular.ttf"),
    ITALIC("STIXTwoText-Italic.ttf"),
    BOLD("STIXTwoText-Bold.ttf"),
    MATH("STIXTwoMath-Regular.ttf");

    private static final Map<Face, BaseFont> LOADED = new ConcurrentHashMap<>();

    private final String file;

    Face(String file) {
        this.file = file;
    }

    /** The glyphs and their metrics. */
    public BaseFont glyphs() {
        return LOADED.computeIfAbsent(this, Face::load);
    }

    /** The face that prints a character asked of this one. It may lack the character too. */
    Face printing(int character) {
        if (character < 0x7F || has(character)) {
            return this;
        }
        return REGULAR.has(character) ? REGULAR : MATH;
    }

    boolean has(int character) {
        return glyphs().charExists(character);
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
