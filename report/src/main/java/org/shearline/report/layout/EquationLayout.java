package org.shearline.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.math.MathNode;
import org.shearline.report.doc.Block;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Face;
import org.shearline.report.ink.Font;
import org.shearline.report.layout.MathSetter.Piece;

/**
 * Lays out a step. Its title, equation and source stand side by side in columns that are the same on every page; an
 * equation that is too long for its column goes under its title instead.
 */
final class EquationLayout {
    /** Where equations start. The templates give the first column of stated values the same width. */
    private static final double TITLE_WIDTH = 146;

    private static final double SOURCE_WIDTH = 84;
    private static final double NUMBER_WIDTH = 26;
    private static final double GUTTER = 8;
    private static final double INDENT = 16;
    private static final double LINE_GAP = 3;
    private static final double PADDING = 2.6;

    private static final Font MATH = Font.regular(9.3);
    private static final Font TITLE = Font.regular(8.4);
    private static final Font SOURCE = Font.regular(7.2);

    private final Block.Equation step;
    private final double width;
    private final MathSetter math;
    private final Prose title;
    private final Prose source;
    private final Box number;
    private final double numberWidth;
    private final Piece equals;
    private final List<Piece> members = new ArrayList<>();

    EquationLayout(Block.Equation step, double width, Setting setting) {
        this.step = step;
        this.width = width;
        math = new MathSetter(setting.repertoire(), MATH);
        title = setting.prose(step.title(), TITLE);
        source = setting.prose(step.source(), SOURCE);
        Prose digits = setting.prose(step.number(), TITLE);
        number = digits.block(width, Block.Align.RIGHT);
        numberWidth = Math.max(NUMBER_WIDTH, digits.fullWidth() + GUTTER);
        equals = new Piece(Box.row(Box.gap(2.6), MATH.set("="), Box.gap(2.6)), " = ");
        MathSetter bold = new MathSetter(setting.repertoire(), MATH.in(Face.BOLD));
        for (MathNode member : step.members()) {
            boolean result = members.size() == step.members().size() - 1 && member instanceof MathNode.Amount;
            members.add((result ? bold : math).whole(member));
        }
    }

    List<Slice> slices() {
        double right = width - numberWidth;
        double free = right - GUTTER - TITLE_WIDTH;
        double sourceWidth = Math.min(SOURCE_WIDTH, source.fullWidth());
        List<Box> beside = lines(free - sourceWidth);
        if (beside.size() > 1 && source.leastWidth() < sourceWidth) {
            // A source on two lines costs less than an equation on two.
            List<Box> wider = lines(free - source.leastWidth());
            if (wider.size() < beside.size()) {
                beside = wider;
                sourceWidth = source.leastWidth();
            }
        }
        double column = free - sourceWidth;
        Box best = beside(beside, sourceWidth, right);
        List<Box> rows = List.of(best);
        if (beside.size() > 1) {
            List<Box> under = under(right);
            boolean broken = members.stream().anyMatch(member -> member.box().width() > column - hang());
            if (broken || Box.stack(under, LINE_GAP).height() < 0.75 * best.height()) {
                rows = under;
            }
        }
        List<Slice> slices = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            boolean last = i == rows.size() - 1;
            Box row = rows.get(i)
                    .padded(i == 0 ? PADDING : LINE_GAP, last ? PADDING : 0)
                    .withWidth(width);
            // One without a title stands in running text, and is no row of a list.
            boolean ruled = last && !step.title().isEmpty();
            slices.add(new Slice(
                    ruled ? GridLayout.ruledBelow(row, GridLayout.HAIRLINE) : row, 0, 0, !last || step.keepWithNext()));
        }
        return slices;
    }

    private Box beside(List<Box> lines, double sourceWidth, double right) {
        Box first = lines.get(0);
        return level(title.block(TITLE_WIDTH - GUTTER, Block.Align.LEFT), first)
                .with(Box.stack(lines, LINE_GAP).moved(TITLE_WIDTH, 0))
                .with(level(source.block(sourceWidth, Block.Align.RIGHT), first).moved(right - sourceWidth, 0))
                .with(number);
    }

    /** Raises text of several lines into the room that a fraction leaves above the baseline. */
    private static Box level(Box text, Box line) {
        double centered = (text.descent() - text.ascent()) / 2 + 2.6;
        return text.moved(0, -Math.max(0, Math.min(centered, line.ascent() - text.ascent() + 1)));
    }

    private List<Box> under(double right) {
        double sourceWidth = Math.min(width / 2, source.fullWidth());
        List<Box> rows = new ArrayList<>();
        rows.add(title.block(right - sourceWidth - GUTTER, Block.Align.LEFT)
                .with(source.block(sourceWidth, Block.Align.RIGHT).moved(right - sourceWidth, 0))
                .with(number)
                .padded(0, -1.5));
        List<Box> inColumn = lines(width - TITLE_WIDTH);
        List<Box> wide = lines(width - INDENT);
        boolean fits = inColumn.size() <= wide.size()
                && Box.stack(inColumn, 0).height() <= Box.stack(wide, 0).height();
        (fits ? inColumn : wide).forEach(line -> rows.add(line.moved(fits ? TITLE_WIDTH : INDENT, 0)));
        return rows;
    }

    /** Where the members after the first equals sign start. */
    private double hang() {
        return members.get(0).box().width() + equals.box().width();
    }

    /** The width that a member asks of a line. The last but one takes the result along, if a new line holds both. */
    private double needed(int member, double room) {
        double own = equals.box().width() + members.get(member).box().width();
        if (member != members.size() - 2) {
            return own;
        }
        double both = own + equals.box().width() + members.get(member + 1).box().width();
        return members.get(0).box().width() + both <= room ? both : own;
    }

    /** The equation, broken at equals signs where that is enough, and otherwise at operators too. */
    private List<Box> lines(double room) {
        List<Box> lines = new ArrayList<>();
        Piece line = members.get(0);
        Piece margin = new Piece(Box.gap(line.box().width()), "");
        Piece runover = new Piece(Box.gap(hang()), "");
        for (int i = 1; i < members.size(); i++) {
            Piece member = members.get(i);
            if (i > 1 && line.box().width() + needed(i, room) > room) {
                lines.add(line.readable());
                line = margin;
            }
            line = line.then(equals);
            List<Piece> parts = line.box().width() + member.box().width() <= room
                    ? List.of(member)
                    : math.lines(step.members().get(i), room - hang());
            line = line.then(parts.get(0));
            for (Piece part : parts.subList(1, parts.size())) {
                lines.add(line.readable());
                line = runover.then(part);
            }
        }
        lines.add(line.readable());
        return lines;
    }
}
