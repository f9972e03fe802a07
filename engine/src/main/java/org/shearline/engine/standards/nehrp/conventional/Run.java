package org.shearline.engine.standards.nehrp.conventional;

import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.model.Axis;
import org.shearline.api.model.BracedLine;
import org.shearline.api.model.BracedPanel;
import org.shearline.api.units.Quantity;
import org.shearline.engine.plan.Vector;

/** A braced wall line, in the axes of the building. */
record Run(BracedLine line, Vector from, Vector to) {
    /** Places within an inch of each other meet, so that rounded coordinates leave no gaps. */
    static final double SLACK = Quantity.inches(1).base();

    double length() {
        return to.minus(from).norm();
    }

    /** The axis that it is nearer to. */
    Axis axis() {
        return Math.abs(to.x() - from.x()) >= Math.abs(to.y() - from.y()) ? Axis.X : Axis.Y;
    }

    /** The angle from that axis, in degrees. */
    double skew() {
        return Math.toDegrees(Math.asin(Math.abs(to.minus(from).along(axis().other())) / length()));
    }

    /** The place at a distance from its start. */
    Vector at(double distance) {
        return from.plus(to.minus(from).times(distance / length()));
    }

    /** The two ends of a panel. */
    List<Vector> ends(BracedPanel panel) {
        return List.of(
                at(panel.x().base()), at(panel.x().base() + panel.length().base()));
    }

    /** How far along it a place lies. */
    double station(Vector place) {
        return place.minus(from).dot(to.minus(from)) / length();
    }

    /** Where a part of another line lies along this one. */
    Stretch stretchOf(Run other, Stretch part) {
        return new Stretch(station(other.at(part.low())), station(other.at(part.high())));
    }

    /** Whether the ends of another line are on this one, or on its extension. */
    boolean isInLineWith(Run other) {
        return Stream.of(other.from, other.to)
                .allMatch(end -> end.minus(at(station(end))).norm() <= SLACK);
    }

    double distanceTo(Vector place) {
        return place.minus(at(Math.max(0, Math.min(length(), station(place))))).norm();
    }

    /** Whether it passes a coordinate along its axis. */
    boolean passes(double along) {
        return new Stretch(from.along(axis()), to.along(axis())).holds(along, SLACK);
    }

    /** Its other coordinate there. */
    double across(double along) {
        return at((along - from.along(axis())) / to.minus(from).along(axis()) * length())
                .along(axis().other());
    }

    List<BracedPanel> panels() {
        return line.panels().orElse(List.of());
    }
}
