package org.shearline.report;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.shearline.api.report.Paper;
import org.shearline.report.doc.Block;
import org.shearline.report.doc.Furniture;
import org.shearline.report.issue.Attachment;

/** A document as its templates write it, before any format sets it. */
interface Manuscript {
    /** What a file says of itself. */
    record Imprint(String title, String program, LocalDate date, Paper paper) {}

    Imprint imprint();

    Furniture furniture();

    /** Passes on the blocks in order, a part at a time, so that a long document is never in memory whole. */
    void write(Consumer<Block> out);

    /** What it carries, once it has been written. */
    default List<Attachment> attachments() {
        return List.of();
    }
}
