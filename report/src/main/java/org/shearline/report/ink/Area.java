package org.shearline.report.ink;

import java.util.List;

/** An upright rectangle on the page. */
public record Area(double left, double top, double right, double bottom) {
    public static Area around(Spot center, double width, double height) {
        return new Area(
                center.x() - width / 2, center.y() - height / 2, center.x() + width / 2, center.y() + height / 2);
    }

    public static Area between(Spot one, Spot other) {
        return around(one, 0, 0).with(around(other, 0, 0));
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Area grown(double margin) {
        return new Area(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** The least area that holds both. */
    public Area with(Area other) {
        return new Area(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public boolean overlaps(Area other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** The spot of this area that is nearest to another. */
    public Spot nearest(Spot spot) {
        return new Spot(Math.max(left, Math.min(right, spot.x())), Math.max(top, Math.min(bottom, spot.y())));
    }

    public Outline outline() {
        return Outline.polygon(
                List.of(new Spot(left, top), new Spot(right, top), new Spot(right, bottom), new Spot(left, bottom)));
    }
}
