package org.shearline.report.ink;

/** A place on the page. */
public record Spot(double x, double y) {
    public Spot moved(double right, double down) {
        return new Spot(x + right, y + down);
    }
}
