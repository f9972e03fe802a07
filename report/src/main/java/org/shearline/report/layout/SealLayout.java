package org.shearline.report.layout;

import java.util.List;
import org.shearline.report.doc.Block;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Canvas;
import org.shearline.report.ink.Face;
import org.shearline.report.ink.Font;
import org.shearline.report.ink.Pen;
import org.shearline.report.ink.Raster;
import org.shearline.report.issue.Issue;

/** Sets the place for the seal: an empty frame, or the seal at its true size with its words beside it. */
final class SealLayout {
    /** A seal of two inches, and a margin around it. */
    private static final double FRAME = 162;

    private static final double MARGIN = 10;
    private static final double WORDS = 230;
    private static final double FIELD_HEIGHT = 48;
    private static final Pen DASHED = new Pen(0.5, 0.35, List.of(3.0, 2.5));

    private SealLayout() {}

    static Slice slice(Block.Seal seal, double width, Setting setting) {
        Box place =
                seal.issue().seal().map(image -> sealed(seal, image, setting)).orElseGet(() -> empty(seal, setting));
        return new Slice(place.moved(width - place.width(), 0), 6, 6, false);
    }

    private static Box empty(Block.Seal seal, Setting setting) {
        Box words = setting.prose(seal.content(), new Font(Face.ITALIC, 9, 0.35))
                .block(FRAME - 2 * MARGIN, Block.Align.CENTER);
        double margin = Math.max(2 * MARGIN, FRAME - words.height()) / 2;
        Box place = framed(words.moved(MARGIN, 0).withWidth(FRAME).padded(margin, margin));
        return seal.issue().signing() == Issue.Signing.NONE ? place : place.over(Canvas::signatureField);
    }

    private static Box sealed(Block.Seal seal, Raster image, Setting setting) {
        Box words = setting.prose(seal.content(), Font.regular(9.6))
                .block(WORDS, Block.Align.LEFT)
                .withWidth(WORDS);
        Box field = framed(Box.gap(WORDS).padded(FIELD_HEIGHT, 0)).over(Canvas::signatureField);
        Box beside = switch (seal.issue().signing()) {
            case NONE -> words;
            case FIELD -> Box.stack(List.of(words, field), MARGIN / 2);
            case SIGNED -> words.over(Canvas::signatureField);
        };
        return Box.row(
                centered(beside),
                Box.gap(2 * MARGIN),
                centered(image.at(seal.issue().sealWidth())));
    }

    private static Box centered(Box box) {
        return box.moved(0, box.ascent() - box.height() / 2);
    }

    private static Box framed(Box box) {
        return box.over((canvas, area) -> canvas.stroke(area.outline(), DASHED));
    }
}
