package org.shearline.report.ink;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;

/** Checks one report's text against the fonts, because OpenPDF drops a character that it cannot find. */
public final class Repertoire {
    /** A space at which no line breaks. */
    public static final char NO_BREAK_SPACE = '\u00A0';

    /** A place with no width at which a line may break. */
    public static final char ZERO_WIDTH_SPACE = '\u200B';

    private static final int QUOTED = 30;

    private final Map<Integer, Problem> missing = new LinkedHashMap<>();

    /** The text with accents composed, spaces made plain and invisible marks left out. What no font has is noted. */
    public String printable(String text) {
        if (isAscii(text)) {
            return text;
        }
        int[] characters =
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
        StringBuilder printable = new StringBuilder();
        for (int i = 0; i < characters.length; i++) {
            int character = characters[i];
            if (character == ZERO_WIDTH_SPACE) {
                printable.append(ZERO_WIDTH_SPACE);
            } else if (Character.isWhitespace(character) || character == '\u0085') {
                printable.append(' ');
            } else if (Character.isSpaceChar(character)) {
                printable.append(NO_BREAK_SPACE);
            } else if (hasGlyph(character)) {
                printable.appendCodePoint(character);
            } else if (!isInvisible(character) && !missing.containsKey(character)) {
                missing.put(character, problem(characters, i));
            }
        }
        return printable.toString();
    }

    /** As {@link #printable}, for text that is never broken into lines. */
    public String unbroken(String text) {
        return printable(text).replace(NO_BREAK_SPACE, ' ').replace(String.valueOf(ZERO_WIDTH_SPACE), "");
    }

    /** Throws an {@link InputException} that names every character that could not be printed, if there was one. */
    public void requireComplete() {
        if (!missing.isEmpty()) {
            throw new InputException(List.copyOf(missing.values()));
        }
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static boolean hasGlyph(int character) {
        return !isInvisible(character)
                && !Character.isISOControl(character)
                && Face.REGULAR.printing(character).has(character);
    }

    private static boolean isInvisible(int character) {
        boolean variationSelector = character >= 0xFE00 && character <= 0xFE0F;
        return variationSelector || Character.getType(character) == Character.FORMAT;
    }

    private static Problem problem(int[] characters, int at) {
        int from = Math.max(0, at - QUOTED);
        int to = Math.min(characters.length, at + QUOTED);
        String quote = new String(characters, from, to - from)
                .replaceAll("\\p{Cc}", " ")
                .strip();
        return Problem.of(String.format(
                        Locale.ROOT,
                        "the report's fonts cannot print U+%04X (%s) in \"%s%s%s\"; replace or remove it",
                        characters[at],
                        Objects.requireNonNullElse(Character.getName(characters[at]), "unassigned"),
                        from > 0 ? "..." : "",
                        quote,
                        to < characters.length ? "..." : ""))
                .about(Character.toString(characters[at]));
    }
}
