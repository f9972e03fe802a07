package org.shearline.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.shearline.report.doc.Block;
import org.shearline.report.ink.Area;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Face;
import org.shearline.report.ink.Font;
import org.shearline.report.ink.Pen;
import org.shearline.report.ink.Raster;

/** Cuts blocks into slices. */
final class BlockLayout {
    private static final double HANG = 10;

    private static final double LOGO_WIDTH = 180;
    private static final double LOGO_HEIGHT = 54;

    private final Setting setting;

    BlockLayout(Setting setting) {
        this.setting = setting;
    }

    List<Slice> slices(Block block, double width) {
        if (block instanceof Block.Heading heading) {
            return heading(heading, width);
        }
        if (block instanceof Block.Paragraph paragraph) {
            return paragraph(paragraph, width);
        }
        if (block instanceof Block.Equation equation) {
            return new EquationLayout(equation, width, setting).slices();
        }
        if (block instanceof Block.Grid grid) {
            return new GridLayout(grid, setting).slices(width);
        }
        if (block instanceof Block.Drawing drawing) {
            return drawing(drawing, width);
        }
        if (block instanceof Block.Aside aside) {
            return aside(aside, width);
        }
        if (block instanceof Block.Seal seal) {
            return List.of(SealLayout.slice(seal, width, setting));
        }
        if (block instanceof Block.Logo logo) {
            return logo.image().map(BlockLayout::logo).stream().toList();
        }
        if (block instanceof Block.Space space) {
            return List.of(new Slice(Box.EMPTY.padded(space.height(), 0), 0, 0, false));
        }
        return List.of();
    }

    /** Blocks as one box, for a place where no page can break. */
    Box stack(List<Block> blocks, double width) {
        List<Box> boxes = new ArrayList<>();
        double after = 0;
        for (Block block : blocks) {
            for (Slice slice : slices(block, width)) {
                boxes.add(slice.box().padded(boxes.isEmpty() ? 0 : Math.max(after, slice.before()), 0));
                after = slice.after();
            }
        }
        return Box.stack(boxes, 0);
    }

    private List<Slice> heading(Block.Heading heading, double width) {
        int level = heading.level();
        Font font = switch (level) {
            case 1 -> new Font(Face.BOLD, 13.5, 0);
            case 2 -> new Font(Face.BOLD, 10.8, 0);
            case 3 -> new Font(Face.BOLD, 9.6, 0);
            default -> new Font(Face.ITALIC, 9.6, 0);
        };
        Box box = setting.prose(heading.text(), font)
                .block(width, Block.Align.LEFT)
                .withWidth(width);
        if (level == 2) {
            box = box.padded(1, 0)
                    .over((canvas, area) -> canvas.fill(
                            new Area(area.left() - 3, area.top(), area.right() + 3, area.bottom()).outline(), 0.9));
        } else if (level <= 3) {
            box = GridLayout.ruledBelow(box.padded(0, 0.8), level == 3 ? GridLayout.HAIRLINE : Pen.black(1.2));
        }
        if (!heading.id().isEmpty()) {
            String title = setting.repertoire().unbroken(heading.text());
            box = box.over((canvas, area) -> {
                canvas.anchor(heading.id(), area.top());
                canvas.bookmark(title, level, area.top());
            });
        }
        return List.of(new Slice(box, level == 1 ? 14 : 11.0 - level, level <= 2 ? 3.0 / level : 0, true));
    }

    private List<Slice> paragraph(Block.Paragraph paragraph, double width) {
        Font font = switch (paragraph.role()) {
            case TITLE -> new Font(Face.BOLD, 23, 0);
            case SUBTITLE -> Font.regular(15);
            case LEAD -> Font.regular(11);
            case BODY -> Font.regular(9.6);
            case NOTE -> Font.regular(8.4);
        };
        boolean listed = !paragraph.marker().isEmpty();
        Box marker = font.set(setting.repertoire().unbroken(paragraph.marker()));
        double hang = listed ? Math.max(HANG, marker.width() + 4) : 0;
        List<Box> lines = new ArrayList<>();
        for (Box line : setting.prose(paragraph.content(), font).lines(width - hang, paragraph.align())) {
            lines.add(lines.isEmpty() && listed ? marker.with(line.moved(hang, 0)) : line.moved(hang, 0));
        }
        double gap = (listed ? 0.15 : 0.4) * font.size();
        return Slice.ofLines(lines, gap, paragraph.keepWithNext() ? 1.5 : gap, paragraph.keepWithNext());
    }

    private List<Slice> drawing(Block.Drawing block, double width) {
        Box drawing = FigureLayout.draw(block, width, setting.repertoire());
        List<Box> caption = setting.prose(block.figure().caption(), block.notation(), new Font(Face.ITALIC, 8.4, 0))
                .lines(width, Block.Align.CENTER);
        List<Slice> slices = new ArrayList<>();
        slices.add(new Slice(drawing, 6, 3, !caption.isEmpty()));
        slices.addAll(Slice.ofLines(caption, 0, 5, false));
        return slices;
    }

    private List<Slice> aside(Block.Aside aside, double width) {
        List<Slice> inner = aside.content().stream()
                .flatMap(block -> slices(block, width - HANG).stream())
                .toList();
        List<Slice> slices = new ArrayList<>();
        for (int i = 0; i < inner.size(); i++) {
            Slice slice = inner.get(i);
            double gap = i == 0 ? 0 : Math.max(inner.get(i - 1).after(), slice.before());
            Box barred = slice.box()
                    .moved(HANG, 0)
                    .padded(gap, 0)
                    .over((canvas, area) -> canvas.fill(
                            new Area(area.left(), area.top(), area.left() + 2.2, area.bottom()).outline(), 0));
            boolean last = i == inner.size() - 1;
            slices.add(new Slice(
                    barred,
                    i == 0 ? 4 : 0,
                    last ? 4 : 0,
                    slice.keepWithNext(),
                    slice.head().moved(HANG, 0)));
        }
        return slices;
    }

    private static Slice logo(Raster image) {
        return new Slice(image.at(Math.min(LOGO_WIDTH, LOGO_HEIGHT * image.width() / image.height())), 0, 6, false);
    }
}
