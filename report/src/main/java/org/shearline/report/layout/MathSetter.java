package org.shearline.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.math.MathNode;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Face;
import org.shearline.report.ink.Font;
import org.shearline.report.ink.Outline;
import org.shearline.report.ink.Repertoire;

/** Sets mathematics as boxes, and cuts what is too wide into pieces between which a line may break. */
final class MathSetter {
    /** The height of a fraction bar and a minus sign, in ems. */
    private static final double AXIS = 0.26;

    private static final double SCRIPT = 0.72;
    private static final double LINE_GAP = 0.3;

    /** The room that a piece leaves for the brackets and the name that may be joined to it, in ems. */
    private static final double BRACKETS = 3;

    private final Repertoire repertoire;
    private final Font font;

    MathSetter(Repertoire repertoire, Font font) {
        this.repertoire = repertoire;
        this.font = font;
    }

    /** Some mathematics and the plain text that stands for it. */
    record Piece(Box box, String linear) {
        Piece then(Piece next) {
            return new Piece(Box.row(box, next.box), linear + next.linear);
        }

        Box readable() {
            return box.readAs(linear.strip());
        }
    }

    Piece whole(MathNode node) {
        return new Piece(set(node, Double.POSITIVE_INFINITY), node.linear());
    }

    /** The node in lines no wider than the width, broken at its weakest operators. */
    List<Piece> lines(MathNode node, double width) {
        List<Piece> lines = new ArrayList<>();
        for (Piece piece : pieces(node, width)) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).box.width() + piece.box.width() <= width) {
                lines.set(last, lines.get(last).then(piece));
            } else {
                lines.add(piece);
            }
        }
        return lines;
    }

    private List<Piece> pieces(MathNode node, double width) {
        Piece whole = whole(node);
        if (whole.box.width() <= width) {
            return List.of(whole);
        }
        if (node instanceof MathNode.Row row && !row.parts().isEmpty()) {
            return rowPieces(row.parts(), width);
        }
        if (node instanceof MathNode.Fence fence) {
            List<Piece> pieces = new ArrayList<>(pieces(fence.body(), width - 1.2 * font.size()));
            Box body = Box.row(pieces.stream().map(Piece::box).toList());
            int last = pieces.size() - 1;
            pieces.set(0, new Piece(bracket(fence.open(), body), fence.open()).then(pieces.get(0)));
            pieces.set(last, pieces.get(last).then(new Piece(bracket(fence.close(), body), fence.close())));
            return pieces;
        }
        return List.of(new Piece(set(node, width), node.linear()));
    }

    private List<Piece> rowPieces(List<MathNode> parts, double width) {
        for (List<String> signs : List.of(List.of("="), List.of(","), List.of("+", "−"), List.of("×", ""))) {
            List<List<MathNode>> terms = split(parts, signs);
            if (terms.size() > 1) {
                return terms.stream()
                        .flatMap(term -> pieces(new MathNode.Row(term), width).stream())
                        .toList();
            }
        }
        // One operand is left, perhaps with a sign or a function's name, which stay with its ends.
        List<Piece> pieces = new ArrayList<>();
        double room = parts.size() == 1 ? width : width - BRACKETS * font.size();
        for (MathNode part : parts) {
            List<Piece> inner = new ArrayList<>(pieces(part, room));
            if (part instanceof MathNode.Fraction) {
                inner.set(0, new Piece(inner.get(0).box, "(" + part.linear() + ")"));
            }
            if (!pieces.isEmpty()) {
                inner.set(0, pieces.remove(pieces.size() - 1).then(inner.get(0)));
            }
            pieces.addAll(inner);
        }
        return pieces;
    }

    /** Cuts after a comma and before any other of the signs. */
    private static List<List<MathNode>> split(List<MathNode> parts, List<String> signs) {
        List<List<MathNode>> terms = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < parts.size() - 1; i++) {
            if (parts.get(i) instanceof MathNode.Sign sign && signs.contains(sign.text())) {
                int cut = sign.text().equals(",") ? i + 1 : i;
                terms.add(parts.subList(start, cut));
                start = cut;
            }
        }
        terms.add(parts.subList(start, parts.size()));
        return terms;
    }

    /** Sets a node as one box. Only what is under a bar or a root sign is stacked to keep within the width. */
    private Box set(MathNode node, double width) {
        if (node instanceof MathNode.Letter letter) {
            return letter(letter.text(), true);
        }
        if (node instanceof MathNode.Sign sign) {
            return sign(sign.text());
        }
        if (node instanceof MathNode.Row row) {
            List<Box> parts = new ArrayList<>();
            row.parts().forEach(part -> parts.add(set(part, width)));
            return Box.row(parts);
        }
        if (node instanceof MathNode.Fraction fraction) {
            double room = width - 0.5 * font.size();
            return fraction(stacked(fraction.numerator(), room), stacked(fraction.denominator(), room));
        }
        if (node instanceof MathNode.Root root) {
            return Fences.root(stacked(root.radicand(), width - font.size()), font);
        }
        if (node instanceof MathNode.Subscript subscript) {
            return subscript(subscript);
        }
        if (node instanceof MathNode.Power power) {
            return power(power, width);
        }
        if (node instanceof MathNode.Fence fence) {
            Box body = set(fence.body(), width);
            return Box.row(bracket(fence.open(), body), body, bracket(fence.close(), body));
        }
        return font.set(repertoire.unbroken(node.linear()));
    }

    private Box stacked(MathNode node, double width) {
        if (Double.isInfinite(width)) {
            return set(node, width);
        }
        return Box.stack(lines(node, width).stream().map(Piece::box).toList(), LINE_GAP * font.size());
    }

    private Box bracket(String sign, Box body) {
        return Fences.bracket(repertoire.unbroken(sign), body, font);
    }

    private Box letter(String letter, boolean clearOnRight) {
        String text = repertoire.unbroken(letter);
        if (text.isEmpty()) {
            return Box.EMPTY;
        }
        Font italic = font.in(Face.ITALIC);
        Box box = italic.set(text).moved(italic.leftOverhang(text.codePointAt(0)), 0);
        double overhang = italic.rightOverhang(text.codePointBefore(text.length()));
        return box.withWidth(box.width() + (clearOnRight ? overhang : 0));
    }

    private Box sign(String sign) {
        double em = font.size();
        if (sign.isEmpty()) {
            return Box.gap(0.17 * em);
        }
        Box glyph = font.in(Face.REGULAR).set(repertoire.unbroken(sign));
        double before = sign.equals(",") ? 0 : 0.2 * em;
        double after = sign.equals(",") ? 0.35 * em : 0.2 * em;
        return glyph.moved(before, 0).withWidth(before + glyph.width() + after);
    }

    private Box fraction(Box above, Box below) {
        double em = font.size();
        double margin = 0.1 * em;
        double width = Math.max(above.width(), below.width()) + 4 * margin;
        double axis = -AXIS * em;
        Box bar = new Box(
                width,
                0,
                0,
                (canvas, x, y) -> canvas.stroke(
                        Outline.line(x + margin, y + axis, x + width - margin, y + axis), Fences.pen(font)));
        return above.moved((width - above.width()) / 2, axis - 0.1 * em - above.descent())
                .with(bar)
                .with(below.moved((width - below.width()) / 2, axis + 0.17 * em + below.ascent()));
    }

    private Box subscript(MathNode.Subscript node) {
        Box below = script(node.below()).moved(0.02 * font.size(), 0.19 * font.size());
        Box gap = Box.gap(0.04 * font.size());
        if (!(node.base() instanceof MathNode.Letter letter)) {
            return Box.row(whole(node.base()).box, below, gap);
        }
        String text = letter.text();
        int last = text.length() - 1;
        if (last > 0 && "′″*".indexOf(text.charAt(last)) >= 0) {
            // A prime or a star stands over the subscript.
            Box mark = font.in(Face.REGULAR).set(text.substring(last)).moved(0.1 * font.size(), 0);
            return Box.row(letter(text.substring(0, last), false), mark.with(below), gap);
        }
        return Box.row(letter(text, false), below, gap);
    }

    private Box power(MathNode.Power node, double width) {
        Box exponent = script(node.exponent());
        if (node.base() instanceof MathNode.Subscript below
                && below.base() instanceof MathNode.Letter letter
                && letter.text().chars().allMatch(Character::isLetter)) {
            double rise = exponent.descent() + 0.28 * font.size();
            return subscript(below)
                    .with(exponent.moved(letter(letter.text(), true).width() + 0.03 * font.size(), -rise));
        }
        Box base = stacked(node.base(), width - exponent.width());
        double rise = Math.max(base.ascent() - 0.36 * font.size(), exponent.descent() + 0.2 * font.size());
        return Box.row(base, exponent.moved(0.03 * font.size(), -rise));
    }

    private Box script(MathNode node) {
        return new MathSetter(repertoire, font.in(Face.REGULAR).sized(SCRIPT * font.size())).whole(node).box;
    }
}
