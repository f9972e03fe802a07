package org.shearline.engine.asce7.wind;

import java.util.stream.Stream;
import org.shearline.api.math.Variable;
import org.shearline.engine.plan.Profile;

/**
 * A part of the building as the wind sees it, and the level that carries it.
 *
 * @param shape its height at each place across the wind
 * @param roof whether it is a slope of the roof, which has a lower minimum load than a wall
 * @param force the net force on it, windward and leeward together
 */
record Surface(int level, Profile shape, boolean roof, Variable force) {
    /** A load on it, spread as its area is. */
    Stream<Profile.Piece> carrying(double load) {
        double pressure = load / shape.total();
        return shape.pieces().stream()
                .map(piece -> new Profile.Piece(
                        piece.from(), piece.to(), pressure * piece.atFrom(), pressure * piece.atTo()));
    }
}
