package org.shearline.engine.standards.asce7.wind;

import java.util.List;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.engine.rules.loads.PlacedLoad;

/**
 * A part of the building as the wind sees it, and the level that carries it.
 *
 * @param area the area that faces the wind
 * @param roof whether it is a slope of the roof, which has a lower minimum load than a wall
 * @param force the net force on it, windward and leeward together
 * @param loads where that force acts
 * @param facing where a pressure of one pascal on that area acts
 */
record Surface(int level, Expr area, boolean roof, Variable force, List<PlacedLoad> loads, List<PlacedLoad> facing) {
    static List<PlacedLoad> under(double pressure, List<PlacedLoad> ofUnitPressure) {
        return ofUnitPressure.stream().map(load -> load.times(pressure)).toList();
    }
}
