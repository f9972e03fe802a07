package org.shearline.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shearline.report.doc.Block;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Face;
import org.shearline.report.ink.Font;
import org.shearline.report.ink.Outline;
import org.shearline.report.ink.Pen;

/** Lays out a table: one slice for each row, or for each line of a very tall row. */
final class GridLayout {
    static final Pen HAIRLINE = new Pen(0.3, 0.72, List.of());

    private static final Pen RULE = Pen.black(0.4);
    private static final Pen FIRM = Pen.black(0.8);
    private static final double INSET = 4;
    private static final double INDENT = 12;
    private static final double TALLEST_ROW = 120;
    private static final int MOST_FRAMED_ROWS = 8;

    private final Block.Grid grid;
    private final Setting setting;
    private final boolean framed;
    private final double padding;
    private final Font font;

    /** A cell's text, its columns, and the blank width on either side of it. */
    private record Measured(Prose prose, int column, int span, double left, double right) {}

    GridLayout(Block.Grid grid, Setting setting) {
        this.grid = grid;
        this.setting = setting;
        framed = grid.rules() == Block.Rules.FRAME || grid.rules() == Block.Rules.CELLS;
        padding = switch (grid.rules()) {
            case NONE -> 3;
            case FRAME, CELLS -> 2.2;
            case LIGHT, BOOK -> 1.6;
        };
        font = Font.regular(
                switch (grid.rules()) {
                    case NONE -> 11;
                    case FRAME -> 9.2;
                    case LIGHT, BOOK, CELLS -> grid.columns().size() > 8 ? 7.8 : 8.4;
                });
    }

    static Box ruledBelow(Box box, Pen pen) {
        return box.over((canvas, area) ->
                canvas.stroke(Outline.line(area.left(), area.bottom(), area.right(), area.bottom()), pen));
    }

    private static Box ruledAbove(Box box, Pen pen) {
        return box.over(
                (canvas, area) -> canvas.stroke(Outline.line(area.left(), area.top(), area.right(), area.top()), pen));
    }

    List<Slice> slices(double width) {
        ColumnWidths columns = new ColumnWidths(grid.columns());
        List<List<Measured>> head = measure(grid.head(), true, columns);
        List<List<Measured>> body = measure(grid.rows(), false, columns);
        double[] widths = columns.within(width);
        Box heading = Box.stack(
                head.stream().flatMap(row -> strips(row, widths, true).stream()).toList(), 0);
        if (!head.isEmpty()) {
            heading = ruledBelow(grid.rules() == Block.Rules.BOOK ? ruledAbove(heading, FIRM) : heading, RULE);
        }
        List<Slice> slices = new ArrayList<>();
        if (!head.isEmpty()) {
            slices.add(new Slice(heading, 0, 0, !body.isEmpty()));
        }
        for (int i = 0; i < body.size(); i++) {
            addRow(i, strips(body.get(i), widths, false), heading, slices);
        }
        if (grid.rules() != Block.Rules.LIGHT && !slices.isEmpty()) {
            Slice first = slices.get(0);
            slices.set(0, new Slice(first.box(), 4, 0, first.keepWithNext()));
            Slice last = slices.remove(slices.size() - 1);
            slices.add(new Slice(last.box(), last.before(), 5, false, last.head()));
        }
        return slices;
    }

    private void addRow(int index, List<Box> strips, Box heading, List<Slice> slices) {
        Block.Row row = grid.rows().get(index);
        int last = grid.rows().size() - 1;
        boolean joinsNext = index < last && grid.rows().get(index + 1).joined();
        boolean keep =
                index < last && (joinsNext || (framed && last < MOST_FRAMED_ROWS) || index == 0 || index == last - 1);
        for (int i = 0; i < strips.size(); i++) {
            boolean starts = i == 0;
            boolean ends = i == strips.size() - 1;
            Box box = ruled(strips.get(i), starts && index == 0, ends && !joinsNext, ends && index == last);
            if (starts && !row.id().isEmpty()) {
                box = box.over((canvas, area) -> canvas.anchor(row.id(), area.top()));
            }
            if (!row.target().isEmpty()) {
                box = box.over((canvas, area) -> canvas.link(row.target(), area));
            }
            slices.add(new Slice(box, 0, 0, ends ? keep : starts, heading));
        }
    }

    private Box ruled(Box strip, boolean first, boolean endsRow, boolean last) {
        if (framed) {
            Box box = strip.over((canvas, area) -> {
                canvas.stroke(Outline.line(area.left(), area.top(), area.left(), area.bottom()), FIRM);
                canvas.stroke(Outline.line(area.right(), area.top(), area.right(), area.bottom()), FIRM);
            });
            box = first ? ruledAbove(box, FIRM) : box;
            return endsRow ? ruledBelow(box, last ? FIRM : RULE) : box;
        }
        if (grid.rules() == Block.Rules.NONE) {
            return strip;
        }
        boolean book = grid.rules() == Block.Rules.BOOK;
        Box box = book && first && grid.head().isEmpty() ? ruledAbove(strip, FIRM) : strip;
        return endsRow ? ruledBelow(box, book && last ? FIRM : HAIRLINE) : box;
    }

    private List<List<Measured>> measure(List<Block.Row> rows, boolean heading, ColumnWidths widths) {
        Font rowFont = heading ? font.in(Face.BOLD).sized(font.size() - 0.5) : font;
        List<List<Measured>> measured = new ArrayList<>();
        for (Block.Row row : rows) {
            List<Measured> cells = new ArrayList<>();
            int column = 0;
            for (Block.Cell cell : row.cells()) {
                Prose prose = setting.prose(cell.content(), rowFont);
                boolean atEnd = column + cell.span() == grid.columns().size();
                double left = (framed || facesNumbers(column) ? INSET : 0) + cell.indent() * INDENT;
                double right = framed ? INSET : atEnd ? 0 : 2 * INSET;
                if (cell.span() == 1) {
                    widths.fit(column, prose.leastWidth() + left + right, prose.fullWidth() + left + right, heading);
                }
                cells.add(new Measured(prose, column, cell.span(), left, right));
                column += cell.span();
            }
            measured.add(cells);
        }
        return measured;
    }

    /** Whether a column of words starts just where one of numbers ends, and so needs a wider gap. */
    private boolean facesNumbers(int column) {
        return column > 0
                && grid.columns().get(column).align() == Block.Align.LEFT
                && grid.columns().get(column - 1).align() == Block.Align.RIGHT;
    }

    private List<Box> strips(List<Measured> cells, double[] widths, boolean heading) {
        List<List<Box>> columns = new ArrayList<>();
        List<Double> dividers = new ArrayList<>();
        for (Measured cell : cells) {
            double start = Arrays.stream(widths, 0, cell.column).sum();
            double room =
                    Arrays.stream(widths, cell.column, cell.column + cell.span).sum() - cell.left - cell.right;
            Block.Align align = cell.span > 1
                    ? Block.Align.LEFT
                    : grid.columns().get(cell.column).align();
            columns.add(cell.prose.lines(room, align).stream()
                    .map(line -> line.moved(start + cell.left, 0))
                    .toList());
            if (grid.rules() == Block.Rules.CELLS && cell.column > 0) {
                dividers.add(start);
            }
        }
        double width = Arrays.stream(widths).sum();
        Box whole = together(columns, 0, Integer.MAX_VALUE, heading);
        if (whole.height() <= TALLEST_ROW || heading) {
            return List.of(divided(whole.padded(padding, padding).withWidth(width), dividers));
        }
        List<Box> strips = new ArrayList<>();
        int count = columns.stream().mapToInt(List::size).max().orElse(0);
        for (int i = 0; i < count; i++) {
            Box line = together(columns, i, i + 1, false).padded(i == 0 ? padding : 0, i == count - 1 ? padding : 0);
            strips.add(divided(line.withWidth(width), dividers));
        }
        return strips;
    }

    /** Some lines of every cell, level at their first baselines, or at their last in a heading. */
    private static Box together(List<List<Box>> columns, int from, int to, boolean heading) {
        List<Box> cells = new ArrayList<>();
        for (List<Box> lines : columns) {
            if (from < lines.size()) {
                Box cell = Box.stack(lines.subList(from, Math.min(to, lines.size())), 0)
                        .withWidth(0);
                cells.add(heading ? cell.moved(0, lines.get(lines.size() - 1).descent() - cell.descent()) : cell);
            }
        }
        return Box.row(cells);
    }

    private static Box divided(Box strip, List<Double> dividers) {
        return dividers.isEmpty()
                ? strip
                : strip.over((canvas, area) -> dividers.forEach(x -> canvas.stroke(
                        Outline.line(area.left() + x, area.top(), area.left() + x, area.bottom()), RULE)));
    }
}
