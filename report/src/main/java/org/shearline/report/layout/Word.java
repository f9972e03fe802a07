package org.shearline.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shearline.api.math.MathNode;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Font;

/** What stands between two places where a line may break. */
final class Word {
    /** Text in a font, or a finished box with no text. A formula is kept so that it can be broken if it is too wide. */
    record Part(
            String text,
            Font font,
            @Nullable Box box,
            @Nullable MathNode formula,
            double width) {
        static Part of(String text, Font font) {
            return new Part(text, font, null, null, font.width(text));
        }
    }

    final List<Part> parts = new ArrayList<>(2);

    /** The spaces after it, which vanish at the end of a line. */
    @Nullable
    Part space;

    boolean endsLine;

    double width() {
        double width = 0;
        for (Part part : parts) {
            width += part.width;
        }
        return width;
    }

    double spaceWidth() {
        return space == null ? 0 : space.width;
    }
}
