package org.shearline.engine.mechanics.deck;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Ramp;
import org.shearline.engine.plan.Trapezoid;
import org.shearline.engine.plan.Vector;

/**
 * A small part of a load, as a beam across the force sees it.
 *
 * @param across where it lies; of no length if it is concentrated
 * @param load on each unit of that length or, if it is concentrated, the whole of it
 * @param pressure what it is on each unit of its area or length; unused at a point
 * @param cell the piece of deck that it is on
 */
record Patch(String name, Kind kind, Interval across, Ramp load, double pressure, Ramp lift, Trapezoid cell) {
    /** What a load is spread over. */
    enum Kind {
        AREA,
        LENGTH,
        POINT
    }

    boolean isConcentrated() {
        return across.length() < Vector.HAIR;
    }

    /** The integral of the load times a weight, over the share of its length. It is exact up to a square weight. */
    double integral(DoubleUnaryOperator weight) {
        if (isConcentrated()) {
            return load.mean() * weight.applyAsDouble(0.5);
        }
        return across.length()
                / 6
                * (load.start() * weight.applyAsDouble(0)
                        + 4 * load.mean() * weight.applyAsDouble(0.5)
                        + load.end() * weight.applyAsDouble(1));
    }

    double total() {
        return integral(share -> 1);
    }

    double placeAt(double share) {
        return across.from() + share * across.length();
    }

    /** Its part within a stretch. */
    Optional<Patch> within(Interval stretch) {
        if (stretch.from() <= across.from() && across.to() <= stretch.to()) {
            return Optional.of(this);
        }
        if (!across.overlaps(stretch)) {
            return Optional.empty();
        }
        Interval part = across.intersection(stretch);
        Interval shares = new Interval(
                (part.from() - across.from()) / across.length(), (part.to() - across.from()) / across.length());
        Ramp ordinates = load.part(shares);
        return Optional.of(new Patch(
                name,
                kind,
                part,
                ordinates,
                kind == Kind.LENGTH ? ordinates.mean() : pressure,
                lift.part(shares),
                cell));
    }
}
