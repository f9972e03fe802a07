package org.shearline.engine.houses;

/** A point in plan, in feet. */
record Place(double x, double y) {
    Place plus(double byX, double byY) {
        return new Place(x + byX, y + byY);
    }

    /** The point that lies a distance from this one, in a direction given in degrees. */
    Place toward(double angle, double distance) {
        return plus(distance * cos(angle), distance * cos(angle - 90));
    }

    /** Exact at the quarter turns, so that a wall along an axis stays on it. */
    static double cos(double degrees) {
        double cosine = Math.cos(Math.toRadians(degrees));
        return degrees % 90 == 0 ? Math.rint(cosine) : cosine;
    }
}
