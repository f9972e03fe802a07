package org.shearline.report.ink;

import java.util.List;
import java.util.function.BiConsumer;

/** Something measured and ready to paint. Its origin is the left end of its baseline. */
public record Box(double width, double ascent, double descent, Painter painter) {
    /** Nothing at all. */
    public static final Box EMPTY = gap(0);

    /** Paints a box whose origin is at x and y. */
    public interface Painter {
        void paint(Canvas canvas, double x, double y);
    }

    public static Box gap(double width) {
        return new Box(width, 0, 0, (canvas, x, y) -> {});
    }

    public static Box row(Box... boxes) {
        return row(List.of(boxes));
    }

    /** Boxes side by side on one baseline. */
    public static Box row(List<Box> boxes) {
        if (boxes.size() == 1) {
            return boxes.get(0);
        }
        double width = 0;
        double ascent = 0;
        double descent = 0;
        for (Box box : boxes) {
            width += box.width;
            ascent = Math.max(ascent, box.ascent);
            descent = Math.max(descent, box.descent);
        }
        List<Box> parts = List.copyOf(boxes);
        return new Box(width, ascent, descent, (canvas, x, y) -> {
            double left = x;
            for (Box box : parts) {
                box.paint(canvas, left, y);
                left += box.width;
            }
        });
    }

    /** Boxes one under another, on the baseline of the first. */
    public static Box stack(List<Box> boxes, double gap) {
        if (boxes.size() <= 1) {
            return boxes.isEmpty() ? EMPTY : boxes.get(0);
        }
        double width = 0;
        double height = -gap;
        for (Box box : boxes) {
            width = Math.max(width, box.width);
            height += box.height() + gap;
        }
        List<Box> parts = List.copyOf(boxes);
        double ascent = parts.get(0).ascent;
        return new Box(width, ascent, height - ascent, (canvas, x, y) -> {
            double top = y - ascent;
            for (Box box : parts) {
                box.paint(canvas, x, top + box.ascent);
                top += box.height() + gap;
            }
        });
    }

    public double height() {
        return ascent + descent;
    }

    public void paint(Canvas canvas, double x, double y) {
        painter.paint(canvas, x, y);
    }

    /** This box moved from its origin. Moving it right makes it wider. */
    public Box moved(double right, double down) {
        return new Box(
                width + right, ascent - down, descent + down, (canvas, x, y) -> paint(canvas, x + right, y + down));
    }

    /** This box with more room above and below. */
    public Box padded(double above, double below) {
        return new Box(width, ascent + above, descent + below, painter);
    }

    public Box withWidth(double other) {
        return new Box(other, ascent, descent, painter);
    }

    /** This box and another at the same origin. */
    public Box with(Box other) {
        return row(withWidth(0), other).withWidth(Math.max(width, other.width));
    }

    /** This box over something that is painted in its area and takes no room. */
    public Box over(BiConsumer<Canvas, Area> backdrop) {
        return new Box(width, ascent, descent, (canvas, x, y) -> {
            backdrop.accept(canvas, new Area(x, y - ascent, x + width, y + descent));
            paint(canvas, x, y);
        });
    }

    /** This box turned to read upward, standing on the baseline. */
    public Box turned() {
        return new Box(
                height(),
                width,
                0,
                (canvas, x, y) -> canvas.turned(new Spot(x + ascent, y), () -> paint(canvas, x + ascent, y)));
    }

    /** This box, searched and copied as the given text. */
    public Box readAs(String text) {
        return new Box(width, ascent, descent, (canvas, x, y) -> canvas.readAs(text, () -> paint(canvas, x, y)));
    }
}
