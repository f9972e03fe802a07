package org.shearline.engine.mechanics.wall.stack;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.shearline.api.model.RestsOn;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.PierSpan;
import org.shearline.engine.rules.Span;

/**
 * A wall below that can take the posts of another. Places are in meters from a wall's left end.
 *
 * @param runs the name of the run of each of its piers
 * @param x where the upper wall's left end is, along this one
 * @param aside how far this one is out of the upper wall's plane
 * @param cosine of the angle between the two; −1 if they run in opposite directions
 * @param reach the part of the upper wall whose line loads come to this one; empty if this is not under it
 * @param takesMoment whether the upper wall's moment is counted in this one's
 */
public record Support(
        Wall wall,
        List<PierSpan> piers,
        List<String> runs,
        double x,
        double aside,
        double cosine,
        Optional<Interval> reach,
        boolean takesMoment) {
    /** The only wall below. */
    public static Support of(RestsOn place, Wall wall, List<PierSpan> piers) {
        return new Support(
                wall,
                piers,
                Collections.nCopies(piers.size(), wall.id()),
                place.x().base(),
                0,
                1,
                Optional.of(Interval.EVERYWHERE),
                true);
    }

    public String id() {
        return wall.id();
    }

    public boolean isUnder() {
        return reach.isPresent();
    }

    /** A place on the border between two supports goes to the one on its right. */
    boolean reaches(Quantity place) {
        return reach.filter(part -> part.from() <= place.base() && place.base() < part.to())
                .isPresent();
    }

    Optional<Span> reached(Span above) {
        return reach.flatMap(part -> above.overlap(new Span(feet(part.from()), feet(part.to()))))
                .map(this::place);
    }

    /** From along the upper wall to along this one. */
    double place(double above) {
        return x + cosine * above;
    }

    Quantity place(Quantity above) {
        return feet(place(above.base()));
    }

    Span place(Span above) {
        Interval placed =
                Interval.between(place(above.left().base()), place(above.right().base()));
        return new Span(feet(placed.from()), feet(placed.to()));
    }

    /** From along this wall to along the upper one. */
    double above(double place) {
        return (place - x) / cosine;
    }

    private static Quantity feet(double meters) {
        return Vector.length(meters).to(Unit.FOOT);
    }
}
