package org.shearline.engine.wall.stack;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Quantity;
import org.shearline.engine.asce7.Combinations;
import org.shearline.engine.rules.Span;

/**
 * What a wall puts on the wall below it. Places are measured from the left end of the lower wall.
 *
 * @param ends its posts, from left to right
 * @param lineLoads the gravity loads of this wall and of those above it
 */
public record Handover(String wall, List<End> ends, List<LineLoad> lineLoads, Map<LoadKind, Lateral> lateral) {
    /** A post, with the dead load that holds it down. A left end lifts when the load acts to the right. */
    public record End(String name, boolean left, Quantity x, Optional<Variable> dead) {}

    /** The gravity loads along one wall. */
    public record LineLoad(Span span, Combinations.Gravity loads) {}

    /** Distributed uplift along a stretch, and the wall that it comes from. */
    public record Strip(String wall, Span span, Variable uplift) {}

    /**
     * The effects of one lateral load.
     *
     * @param forces the uplift at each end, in step with them, when the load acts to lift that end
     * @param moment the overturning moment at the top of the lower wall
     */
    public record Lateral(Variable shear, List<Variable> forces, Variable moment, List<Strip> strips) {}
}
