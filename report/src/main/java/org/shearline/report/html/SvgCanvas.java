package org.shearline.report.html;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import org.shearline.report.ink.Area;
import org.shearline.report.ink.Canvas;
import org.shearline.report.ink.Face;
import org.shearline.report.ink.Font;
import org.shearline.report.ink.Outline;
import org.shearline.report.ink.Pen;
import org.shearline.report.ink.Raster;
import org.shearline.report.ink.Spot;

/** Paints a figure as SVG. A figure has no images, links or sheet numbers. */
final class SvgCanvas implements Canvas {
    private final Markup out;

    SvgCanvas(Markup out) {
        this.out = out;
    }

    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The reader's font is not the one that was measured, so each run is fitted to the room that it was given. */
    @Override
    public void text(String text, Font font, double x, double y) {
        out.leaf(
                "text", text.replace(' ', '\u00A0'),
                "x", number(x),
                "y", number(y),
                "font-size", number(font.size()),
                "font-style", font.face() == Face.ITALIC ? "italic" : "",
                "font-weight", font.face() == Face.BOLD ? "bold" : "",
                "fill", color(font.gray()),
                "textLength", number(font.width(text)),
                "lengthAdjust", "spacingAndGlyphs");
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        out.empty(
                "path",
                "d",
                path(outline),
                "fill",
                "none",
                "stroke",
                color(pen.gray()),
                "stroke-width",
                number(pen.width()),
                "stroke-dasharray",
                pen.dashes().stream().map(SvgCanvas::number).collect(Collectors.joining(" ")));
    }

    @Override
    public void fill(Outline outline, double gray) {
        out.empty("path", "d", path(outline), "fill", color(gray));
    }

    @Override
    public void readAs(String text, Runnable painting) {
        painting.run();
    }

    @Override
    public void turned(Spot pivot, Runnable painting) {
        out.element("g", painting, "transform", "rotate(-90 " + number(pivot.x()) + " " + number(pivot.y()) + ")");
    }

    private static String color(double gray) {
        return "#" + String.format(Locale.ROOT, "%02x", Math.round(gray * 255)).repeat(3);
    }

    private static String path(Outline outline) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < outline.spots().size(); i++) {
            Spot spot = outline.spots().get(i);
            String onward = outline.curved() ? "C" : "L";
            path.append(i == 0 ? "M" : i == 1 ? onward : " ")
                    .append(number(spot.x()))
                    .append(' ')
                    .append(number(spot.y()));
        }
        return outline.closed() && !path.isEmpty() ? path + "Z" : path.toString();
    }

    @Override
    public void image(Raster raster, Area area) {
        throw notInFigure();
    }

    @Override
    public void signatureField(Area area) {
        throw notInFigure();
    }

    @Override
    public void anchor(String id, double y) {
        throw notInFigure();
    }

    @Override
    public void bookmark(String title, int level, double y) {
        throw notInFigure();
    }

    @Override
    public void link(String id, Area area) {
        throw notInFigure();
    }

    @Override
    public void sheetOf(String id, Font font, double x, double y) {
        throw notInFigure();
    }

    @Override
    public void sheetCount(Font font, double x, double y) {
        throw notInFigure();
    }

    private static RuntimeException notInFigure() {
        return new UnsupportedOperationException("A figure has only lines, regions and text");
    }
}
