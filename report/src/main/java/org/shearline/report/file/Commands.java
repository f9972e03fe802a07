package org.shearline.report.file;

import com.lowagie.text.pdf.PRTokeniser;
import java.io.IOException;
import java.util.Objects;

/** Compares drawing commands apart from their spacing, comments and escapes, which other programs rewrite. */
final class Commands {
    private Commands() {}

    /** Good only for pointing at a page: viewers may read the same words differently. */
    static boolean areSame(byte[] one, byte[] other) {
        try (PRTokeniser first = new PRTokeniser(one);
                PRTokeniser second = new PRTokeniser(other)) {
            while (advance(first)) {
                if (!advance(second)
                        || first.getTokenType() != second.getTokenType()
                        || !Objects.equals(first.getStringValue(), second.getStringValue())) {
                    return false;
                }
            }
            return !advance(second);
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean advance(PRTokeniser tokens) throws IOException {
        while (tokens.nextToken()) {
            if (tokens.getTokenType() != PRTokeniser.TK_COMMENT) {
                return true;
            }
        }
        return false;
    }
}
