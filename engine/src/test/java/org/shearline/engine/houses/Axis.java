package org.shearline.engine.houses;

/** The direction of a force. A station is a coordinate across it, so a cut along the force has one station. */
enum Axis {
    X("x", 0),
    Y("y", 90);

    final String id;
    final double angle;

    Axis(String id, double angle) {
        this.id = id;
        this.angle = angle;
    }

    double along(Place place) {
        return this == X ? place.x() : place.y();
    }

    double station(Place place) {
        return this == X ? place.y() : place.x();
    }

    Place place(double along, double station) {
        return this == X ? new Place(along, station) : new Place(station, along);
    }

    /** The counterclockwise torque about the origin of a unit force along this axis. */
    double torqueArm(Place place) {
        return this == X ? -place.y() : place.x();
    }
}
