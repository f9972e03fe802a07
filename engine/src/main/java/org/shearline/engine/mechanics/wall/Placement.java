package org.shearline.engine.mechanics.wall;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.calc.Text;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.balance.Ledger;
import org.shearline.engine.mechanics.wall.shear.PierShears;
import org.shearline.engine.mechanics.wall.stack.Support;
import org.shearline.engine.plan.Edge;

/**
 * How a wall stands among the others.
 *
 * @param supports the walls below that can take its posts
 * @param floorDepth the part of its story that it does not fill
 * @param grounded whether it stands on the foundation
 * @param sharesLine whether it shares the load of its run with other piers in proportion to capacity
 */
public record Placement(
        List<Support> supports,
        Optional<Quantity> floorDepth,
        boolean grounded,
        boolean sharesLine,
        Optional<InBuilding> building) {
    /**
     * What a building tells a wall.
     *
     * @param plan from its left end to its right
     * @param wallWeight that of the building's exterior walls
     * @param floorDead the dead load of the level at the wall
     * @param ledger where the building's forces are listed
     */
    public record InBuilding(
            String level,
            Edge plan,
            Map<LoadKind, PierShears> shears,
            Optional<Quantity> wallWeight,
            Optional<Quantity> floorDead,
            Ledger ledger) {}

    /** Where its shears were found, if the model did not give them. */
    Optional<Text> shearSource() {
        return building.map(found -> Text.of("Level {}", found.level()));
    }

    /** The ids of the walls that are under some of its length. */
    List<String> wallsUnder() {
        return supports.stream().filter(Support::isUnder).map(Support::id).toList();
    }
}
