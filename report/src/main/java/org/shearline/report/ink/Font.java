package org.shearline.report.ink;

import com.lowagie.text.pdf.BaseFont;

/** A face at a size, in a gray from 0 (black) to 1 (white). */
public record Font(Face face, double size, double gray) {
    private static final double ASCENT = 0.74;
    private static final double DESCENT = 0.22;
    private static final double UNITS_PER_EM = 1000;

    /** Black upright text. */
    public static Font regular(double size) {
        return new Font(Face.REGULAR, size, 0);
    }

    public Font in(Face other) {
        return new Font(other, size, gray);
    }

    public Font sized(double other) {
        return new Font(face, other, gray);
    }

    public double ascent() {
        return ASCENT * size;
    }

    public double descent() {
        return DESCENT * size;
    }

    /** The width of text that has been through {@link Repertoire#printable}. */
    public double width(String text) {
        return face.width(text) * size / UNITS_PER_EM;
    }

    /** How far a character's ink passes its left edge, as an italic f does. */
    public double leftOverhang(int character) {
        int[] ink = face.printing(character).glyphs().getCharBBox(character);
        return ink == null ? 0 : Math.max(0, -ink[0]) * size / UNITS_PER_EM;
    }

    /** How far a character's ink passes its right edge, as an italic V does. */
    public double rightOverhang(int character) {
        BaseFont glyphs = face.printing(character).glyphs();
        int[] ink = glyphs.getCharBBox(character);
        return ink == null ? 0 : Math.max(0, ink[2] - glyphs.getWidth(character)) * size / UNITS_PER_EM;
    }

    /** Sets text that has been through {@link Repertoire#printable}, in other faces where this one has gaps. */
    public Box set(String text) {
        return new Box(width(text), ascent(), descent(), (canvas, x, y) -> paint(text, canvas, x, y));
    }

    private void paint(String text, Canvas canvas, double x, double y) {
        double left = x;
        int start = 0;
        while (start < text.length()) {
            Face printing = face.printing(text.codePointAt(start));
            int end = start;
            while (end < text.length() && face.printing(text.codePointAt(end)) == printing) {
                end += Character.charCount(text.codePointAt(end));
            }
            String run = text.substring(start, end);
            canvas.text(run, in(printing), left, y);
            left += end < text.length() ? width(run) : 0;
            start = end;
        }
    }
}
