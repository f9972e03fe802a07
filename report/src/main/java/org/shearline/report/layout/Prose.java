package org.shearline.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.math.MathNode;
import org.shearline.report.doc.Block;
import org.shearline.report.doc.Inline;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Face;
import org.shearline.report.ink.Font;
import org.shearline.report.ink.Pen;
import org.shearline.report.ink.Repertoire;
import org.shearline.report.layout.Word.Part;

/** A run of text, measured once and then broken into lines of any width. */
final class Prose {
    private static final double LEADING = 0.11;
    private static final double SMALL = 0.86;
    private static final double TALL = 1.5;
    private static final double TOLERANCE = 0.01;

    /** Room for the number of any sheet. */
    private static final String SHEET_DIGITS = "00000";

    private final Setting setting;
    private final Font base;
    private final List<Word> words = new ArrayList<>();
    private boolean open;

    Prose(List<Inline> content, Font font, Setting setting) {
        this.setting = setting;
        this.base = font;
        content.forEach(inline -> add(inline, font));
    }

    /** The width of the widest word. */
    double leastWidth() {
        double least = 0;
        for (Word word : words) {
            least = Math.max(least, word.width());
        }
        return least;
    }

    /** The width at which no line is broken. */
    double fullWidth() {
        double full = 0;
        double line = 0;
        for (Word word : words) {
            full = Math.max(full, line + word.width());
            line = word.endsLine ? 0 : line + word.width() + word.spaceWidth();
        }
        return full;
    }

    Box block(double width, Block.Align align) {
        return Box.stack(lines(width, align), 0);
    }

    List<Box> lines(double width, Block.Align align) {
        List<Box> lines = new ArrayList<>();
        List<Part> line = new ArrayList<>();
        double used = 0;
        Word previous = null;
        for (Word word : fitted(width)) {
            if (previous != null) {
                if (previous.endsLine || used + previous.spaceWidth() + word.width() > width + TOLERANCE) {
                    lines.add(line(line, width, align));
                    line.clear();
                    used = 0;
                } else if (previous.space != null) {
                    line.add(previous.space);
                    used += previous.spaceWidth();
                }
            }
            line.addAll(word.parts);
            used += word.width();
            previous = word;
        }
        if (previous != null) {
            lines.add(line(line, width, align));
        }
        return lines;
    }

    private Box line(List<Part> parts, double width, Block.Align align) {
        List<Box> boxes = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            run.append(part.text());
            Part next = i + 1 < parts.size() ? parts.get(i + 1) : null;
            if (part.box() != null) {
                boxes.add(part.box());
            } else if (next == null || next.box() != null || !next.font().equals(part.font())) {
                boxes.add(part.font().set(run.toString()));
                run.setLength(0);
            }
        }
        Box row = Box.row(boxes);
        double lead = LEADING * base.size();
        Box line = new Box(
                row.width(),
                Math.max(row.ascent(), base.ascent() + lead),
                Math.max(row.descent(), base.descent() + lead),
                row.painter());
        return switch (align) {
            case LEFT -> line;
            case CENTER -> line.moved((width - line.width()) / 2, 0);
            case RIGHT -> line.moved(width - line.width(), 0);
        };
    }

    /** The words, with any that is wider than a line cut into pieces. */
    private List<Word> fitted(double width) {
        List<Word> fitted = new ArrayList<>();
        for (Word word : words) {
            if (word.width() <= width + TOLERANCE) {
                fitted.add(word);
                continue;
            }
            for (Part part : cut(word, width)) {
                Word piece = new Word();
                piece.parts.add(part);
                fitted.add(piece);
            }
            Word last = fitted.get(fitted.size() - 1);
            last.space = word.space;
            last.endsLine = word.endsLine;
        }
        return fitted;
    }

    private List<Part> cut(Word word, double width) {
        List<Part> parts = new ArrayList<>();
        for (Part part : word.parts) {
            if (part.formula() != null) {
                new MathSetter(setting.repertoire(), part.font())
                        .lines(part.formula(), width)
                        .forEach(line -> parts.add(boxed(line.readable(), part.font())));
            } else if (part.box() != null) {
                parts.add(part);
            } else {
                part.text().codePoints().forEach(c -> parts.add(Part.of(Character.toString(c), part.font())));
            }
        }
        return parts;
    }

    private void add(Inline inline, Font font) {
        if (inline instanceof Inline.Words text) {
            addWords(text.text(), font);
        } else if (inline instanceof Inline.Formula formula) {
            addFormula(formula.node(), font);
        } else if (inline instanceof Inline.Styled styled) {
            addStyled(styled, font);
        } else if (inline instanceof Inline.SheetOf sheet) {
            double width = font.width(SHEET_DIGITS);
            addBox(new Box(width, 0, 0, (canvas, x, y) -> canvas.sheetOf(sheet.id(), font, x + width, y)), font);
        } else {
            addField((Inline.Field) inline, font);
        }
    }

    private void addField(Inline.Field field, Font font) {
        switch (field) {
            case LINE_BREAK -> {
                (words.isEmpty() || last().endsLine ? current() : last()).endsLine = true;
                open = false;
            }
            case SHEET -> addWords(Integer.toString(setting.sheet()), font);
            case SUBJECT -> addWords(setting.subject(), font);
            case SHEET_COUNT ->
                addBox(new Box(font.width(SHEET_DIGITS), 0, 0, (canvas, x, y) -> canvas.sheetCount(font, x, y)), font);
        }
    }

    private void addStyled(Inline.Styled styled, Font font) {
        Font inner = switch (styled.style()) {
            case BOLD -> font.in(Face.BOLD);
            case ITALIC -> font.in(Face.ITALIC);
            case SMALL -> font.sized(SMALL * font.size());
            case FLAG -> new Font(Face.BOLD, SMALL * font.size(), 0);
            case ALARM -> new Font(Face.BOLD, font.size(), 1);
        };
        if (styled.style() != Inline.Style.FLAG && styled.style() != Inline.Style.ALARM) {
            styled.content().forEach(inline -> add(inline, inner));
            return;
        }
        Box text = new Prose(styled.content(), inner, setting).block(Double.POSITIVE_INFINITY, Block.Align.LEFT);
        Box badge = Box.row(Box.gap(2.5), text, Box.gap(2.5)).padded(0.7, -0.5).over((canvas, area) -> {
            if (styled.style() == Inline.Style.ALARM) {
                canvas.fill(area.outline(), 0);
            } else {
                canvas.stroke(area.outline(), Pen.black(0.5));
            }
        });
        addBox(badge, font);
    }

    private void addFormula(MathNode node, Font font) {
        if (node instanceof MathNode.Amount) {
            current().parts.add(Part.of(setting.repertoire().unbroken(node.linear()), font));
            return;
        }
        Box box = new MathSetter(setting.repertoire(), font).whole(node).readable();
        // A fraction takes more than the leading leaves, and must not touch the next line.
        double lead = box.height() > TALL * font.size() ? LEADING * font.size() : 0;
        current().parts.add(new Part("", font, box.padded(lead, lead), node, box.width()));
    }

    private void addWords(String raw, Font font) {
        String text = setting.repertoire().printable(raw);
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            boolean end = i == text.length();
            if (!end && text.charAt(i) != ' ' && text.charAt(i) != Repertoire.ZERO_WIDTH_SPACE) {
                continue;
            }
            if (i > start) {
                current().parts.add(Part.of(text.substring(start, i).replace(Repertoire.NO_BREAK_SPACE, ' '), font));
            }
            if (!end && text.charAt(i) == ' ' && !words.isEmpty()) {
                Part before = last().space;
                last().space = Part.of(before == null ? " " : before.text() + " ", font);
            }
            open &= end;
            start = i + 1;
        }
    }

    private void addBox(Box box, Font font) {
        current().parts.add(boxed(box, font));
    }

    private static Part boxed(Box box, Font font) {
        return new Part("", font, box, null, box.width());
    }

    private Word current() {
        if (!open) {
            words.add(new Word());
            open = true;
        }
        return last();
    }

    private Word last() {
        return words.get(words.size() - 1);
    }
}
