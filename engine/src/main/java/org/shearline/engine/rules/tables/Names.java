package org.shearline.engine.rules.tables;

import java.util.List;
import java.util.Locale;

/** Matches names as people type them. */
public final class Names {
    private Names() {}

    /** Whether a name is one of the spellings, whatever its case, spaces and punctuation. */
    public static boolean matches(String typed, List<String> spellings) {
        String key = key(typed);
        return spellings.stream().anyMatch(spelling -> key(spelling).equals(key));
    }

    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        String lower = name.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); ) {
            int character = lower.codePointAt(i);
            if (Character.isLetterOrDigit(character)) {
                key.appendCodePoint(character);
            }
            i += Character.charCount(character);
        }
        return key.toString();
    }
}
