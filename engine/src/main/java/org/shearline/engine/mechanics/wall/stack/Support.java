package org.shearline.engine.mechanics.wall.stack;

import org.shearline.api.model.RestsOn;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.Span;

/**
 * A wall that another stands on.
 *
 * @param x where the upper wall's left end is, along this one
 * @param reversed whether the two walls run in opposite directions
 * @param reach the part of the upper wall whose forces come to this one, measured along the upper wall
 * @param takesMoment whether the upper wall's moment is counted in this one's
 */
public record Support(String wall, Quantity x, boolean reversed, Span reach, boolean takesMoment) {
    /** Further than any wall is long. */
    public static final Span EVERYWHERE = new Span(Quantity.feet(-1e6), Quantity.feet(1e6));

    /** The only wall below. */
    public static Support of(RestsOn place) {
        return new Support(place.wall(), place.x(), false, EVERYWHERE, true);
    }

    /** A place on the border between two supports goes to the one on its right. */
    boolean reaches(Quantity place) {
        return reach.holds(place) && reach.right().exceeds(place);
    }

    Quantity place(Quantity above) {
        return reversed ? x.minus(above) : x.plus(above);
    }

    Span place(Span above) {
        return reversed
                ? new Span(place(above.right()), place(above.left()))
                : new Span(place(above.left()), place(above.right()));
    }
}
