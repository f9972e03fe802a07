package org.shearline.engine.mechanics.building;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.shearline.api.math.Symbol;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Profile;
import org.shearline.engine.rules.loads.BuildingLoad;

/** What a diaphragm carries in one direction: a force spread across the plan, and the shears of the walls above.
 *
 * @param symbol that of those shears, which says whether they have a factor on them
 */
record Loading(Spread spread, List<PointLoad> above, Symbol symbol) {
    /** The force that the story below carries, with what stands above, in each direction. */
    static Map<Axis, Loading> ofLevelForce(Story story, BuildingLoad load, Function<Axis, List<PointLoad>> fromAbove) {
        Map<Axis, Loading> loadings = new EnumMap<>(Axis.class);
        for (Axis axis : Axis.values()) {
            loadings.put(
                    axis, new Loading(Spread.ofLevelForce(story, load, axis), fromAbove.apply(axis), PointLoad.SHEAR));
        }
        return loadings;
    }

    /** The shears from above that act within a stretch. */
    List<PointLoad> within(Interval stretch) {
        return above.stream()
                .filter(load -> stretch.from() <= load.position() && load.position() < stretch.to())
                .toList();
    }

    /** The whole load on a stretch, in newtons. */
    double on(Interval stretch) {
        Profile profile = spread.profile();
        return spread.force().base() / profile.total() * profile.integral(stretch.from(), stretch.to(), place -> 1)
                + within(stretch).stream().mapToDouble(PointLoad::force).sum();
    }
}
