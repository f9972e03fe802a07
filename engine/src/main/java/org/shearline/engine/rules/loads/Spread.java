package org.shearline.engine.rules.loads;

import java.util.List;

/**
 * What a level's force is in proportion to.
 *
 * @param loads the weights or wind loads; none if the force follows the plan
 */
public record Spread(Basis basis, List<PlacedLoad> loads) {
    public static final Spread BY_AREA = new Spread(Basis.AREA, List.of());
    public static final Spread BY_WIDTH = new Spread(Basis.WIDTH, List.of());

    /** The kinds of spread. */
    public enum Basis {
        /** The deck's area, as for a given weight or seismic force. */
        AREA,
        /** The deck's width across the force, as for a given wind force. */
        WIDTH,
        /** Weights, each where it lies. */
        WEIGHT,
        /** The loads themselves, which add up to the force. */
        FORCE
    }
}
