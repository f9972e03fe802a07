package org.shearline.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.shearline.report.ink.Box;

/**
 * A strip of the page that is never split.
 *
 * @param before the least gap above it, which vanishes at the top of a page
 * @param after the least gap below it
 * @param head what is painted above it if it starts a page
 */
record Slice(Box box, double before, double after, boolean keepWithNext, Box head) {
    Slice(Box box, double before, double after, boolean keepWithNext) {
        this(box, before, after, keepWithNext, Box.EMPTY);
    }

    /** Lines that may run over a page, but leave no single line on either side. */
    static List<Slice> ofLines(List<Box> lines, double before, double after, boolean keepWithNext) {
        List<Slice> slices = new ArrayList<>();
        int last = lines.size() - 1;
        for (int i = 0; i <= last; i++) {
            boolean keep = i == last ? keepWithNext : i == 0 || i == last - 1;
            slices.add(new Slice(lines.get(i), i == 0 ? before : 0, i == last ? after : 0, keep));
        }
        return slices;
    }
}
