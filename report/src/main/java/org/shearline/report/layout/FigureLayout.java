package org.shearline.report.layout;

import org.shearline.report.doc.Block;
import org.shearline.report.figure.Draftsman;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Font;
import org.shearline.report.ink.Repertoire;

/** Draws a figure with its labels, alike in every format. */
public final class FigureLayout {
    private static final double LABEL_WIDTH = 110;
    private static final Font LABEL = Font.regular(7.4);

    private FigureLayout() {}

    /** The figure within a width, without its caption. */
    public static Box draw(Block.Drawing drawing, double width, Repertoire repertoire) {
        Setting setting = new Setting(repertoire, 0, "");
        return Draftsman.draw(drawing.figure().shapes(), width, text -> {
            Prose prose = setting.prose(text, drawing.notation(), LABEL);
            double room = Math.min(LABEL_WIDTH, prose.fullWidth());
            double used = prose.block(room, Block.Align.LEFT).width();
            return prose.block(used, Block.Align.CENTER).withWidth(used);
        });
    }
}
