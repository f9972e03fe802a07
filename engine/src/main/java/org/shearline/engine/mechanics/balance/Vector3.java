package org.shearline.engine.mechanics.balance;

import org.shearline.engine.plan.Vector;

/** A place, a force or a moment in space, in newtons and meters, with z upward. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    public static Vector3 of(Vector plan, double z) {
        return new Vector3(plan.x(), plan.y(), z);
    }

    public static Vector3 up(double z) {
        return new Vector3(0, 0, z);
    }

    Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double norm() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** The size of its part in plan. */
    double level() {
        return Math.sqrt(x * x + y * y);
    }
}
