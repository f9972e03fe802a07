package org.shearline.report.layout;

import java.util.List;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Face;
import org.shearline.report.ink.Font;
import org.shearline.report.ink.Outline;
import org.shearline.report.ink.Pen;
import org.shearline.report.ink.Spot;

/** Brackets and root signs that grow. The fonts' tall forms have no code points, so these are drawn. */
final class Fences {
    private Fences() {}

    /** A bracket for a body of the given height. */
    static Box bracket(String sign, Box body, Font font) {
        double em = font.size();
        boolean drawable = sign.length() == 1 && "()|⌊⌋⌈⌉".contains(sign);
        if (!drawable || body.height() < 1.5 * em) {
            return Box.row(Box.gap(0.03 * em), font.in(Face.REGULAR).set(sign), Box.gap(0.03 * em));
        }
        double top = -body.ascent() - 0.04 * em;
        double bottom = body.descent() + 0.04 * em;
        double width = 0.55 * em;
        boolean opens = "(⌊⌈".contains(sign);
        double back = opens ? 0.14 * em : width - 0.14 * em;
        double tip = opens ? width - 0.08 * em : 0.08 * em;
        if (sign.equals("(") || sign.equals(")")) {
            Outline crescent = crescent(back, tip, top, bottom, (opens ? 0.085 : -0.085) * em);
            return new Box(width, -top, bottom, (canvas, x, y) -> canvas.fill(crescent.moved(x, y), font.gray()));
        }
        Outline outline = switch (sign) {
            case "|" -> Outline.line(width / 2, top, width / 2, bottom);
            case "⌊", "⌋" ->
                Outline.through(List.of(new Spot(back, top), new Spot(back, bottom), new Spot(tip, bottom)));
            default -> Outline.through(List.of(new Spot(back, bottom), new Spot(back, top), new Spot(tip, top)));
        };
        return new Box(width, -top, bottom, (canvas, x, y) -> canvas.stroke(outline.moved(x, y), pen(font)));
    }

    static Box root(Box body, Font font) {
        double em = font.size();
        double top = -body.ascent() - 0.14 * em;
        double bottom = body.descent();
        double hook = bottom - Math.min(0.45 * (bottom - top), 0.8 * em);
        Box content = Box.row(Box.gap(0.8 * em), body, Box.gap(0.12 * em));
        Spot shoulder = new Spot(0.2 * em, hook);
        Spot foot = new Spot(0.42 * em, bottom);
        Outline sign = Outline.through(List.of(
                shoulder.moved(-0.14 * em, 0.09 * em),
                shoulder,
                foot,
                new Spot(0.72 * em, top),
                new Spot(content.width(), top)));
        Outline thick = Outline.through(List.of(shoulder, foot.moved(-0.02 * em, -0.06 * em)));
        return content.with(new Box(0, -top + 0.08 * em, bottom, (canvas, x, y) -> {
            canvas.stroke(sign.moved(x, y), pen(font));
            canvas.stroke(thick.moved(x, y), new Pen(0.09 * em, font.gray(), List.of()));
        }));
    }

    /** The pen of a fraction bar or a root sign. */
    static Pen pen(Font font) {
        return new Pen(0.052 * font.size(), font.gray(), List.of());
    }

    private static Outline crescent(double back, double tip, double top, double bottom, double thickness) {
        // A curve reaches three quarters of the way to its control points.
        double outer = tip + (back - tip) / 0.75;
        double inner = outer + thickness / 0.75;
        double quarter = (bottom - top) / 4;
        return new Outline(
                List.of(
                        new Spot(tip, top),
                        new Spot(outer, top + 0.8 * quarter),
                        new Spot(outer, bottom - 0.8 * quarter),
                        new Spot(tip, bottom),
                        new Spot(inner, bottom - quarter),
                        new Spot(inner, top + quarter),
                        new Spot(tip, top)),
                true,
                true);
    }
}
