package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A shear wall in plan, in feet, pounds and degrees. Its stiffness is in kips to the inch. */
record Wall(
        String id,
        String level,
        Place start,
        double angle,
        double length,
        List<Opening> openings,
        double stiffness,
        Build build) {
    /** The method by which it is designed. */
    enum Method {
        SEGMENTED,
        PERFORATED,
        FORCE_TRANSFER
    }

    /** How it is built, wherever it stands. */
    record Build(Method method, double height, boolean strong, double dead, double tieOffset, boolean addedPosts) {
        Build segmented() {
            return new Build(Method.SEGMENTED, height, strong, dead, tieOffset, addedPosts);
        }
    }

    /** A door or a window, from the wall's start. */
    record Opening(Stretch stretch, boolean door) {}

    Place at(double distance) {
        return start.toward(angle, distance);
    }

    /** The part of a unit force along the wall that acts along an axis. */
    double component(Axis axis) {
        return Place.cos(angle - axis.angle);
    }

    boolean isAlong(Axis axis) {
        return Math.abs(component(axis)) == 1;
    }

    Stretch along(Axis axis) {
        return Stretch.between(axis.along(start), axis.along(at(length)));
    }

    /** What resists shear as one piece, from the wall's start. */
    List<Stretch> piers() {
        List<Stretch> piers = new ArrayList<>();
        double from = 0;
        if (build.method == Method.SEGMENTED) {
            for (Opening opening : openings) {
                piers.add(new Stretch(from, opening.stretch.from()));
                from = opening.stretch.to();
            }
        }
        piers.add(new Stretch(from, length));
        return piers;
    }

    Wall placed(Place otherStart, double otherAngle) {
        return new Wall(id, level, otherStart, otherAngle, length, openings, stiffness, build);
    }

    /** The same wall, drawn from its other end. */
    Wall reversed() {
        List<Opening> mirrored = openings.stream()
                .map(each ->
                        new Opening(new Stretch(length - each.stretch.to(), length - each.stretch.from()), each.door))
                .sorted(Comparator.comparingDouble(each -> each.stretch.from()))
                .toList();
        return new Wall(id, level, at(length), (angle + 180) % 360, length, mirrored, stiffness, build);
    }
}
