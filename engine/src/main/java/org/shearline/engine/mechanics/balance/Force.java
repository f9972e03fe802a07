package org.shearline.engine.mechanics.balance;

/** A force at a place, with any couple, that one body hands to another. */
public record Force(Body from, Body to, Vector3 at, Vector3 force, Vector3 couple) {
    public static Force at(Body from, Body to, Vector3 at, Vector3 force) {
        return new Force(from, to, at, force, Vector3.ZERO);
    }

    public static Force couple(Body from, Body to, Vector3 couple) {
        return new Force(from, to, Vector3.ZERO, Vector3.ZERO, couple);
    }

    Vector3 momentAbout(Vector3 place) {
        return at.minus(place).cross(force).plus(couple);
    }
}
