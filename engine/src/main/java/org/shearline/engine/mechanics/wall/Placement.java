package org.shearline.engine.mechanics.wall;

import java.util.List;
import java.util.Optional;
import org.shearline.api.calc.Text;
import org.shearline.api.model.RestsOn;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.wall.stack.Support;

/**
 * How a wall stands among the others.
 *
 * @param supports the walls below it
 * @param floorDepth the depth of the floor between
 * @param grounded whether it is taken to stand on the foundation where it has no supports
 * @param sharesLine whether it shares the load of its line with other walls in proportion to capacity
 * @param shearSource where its shears were found, if the model did not give them
 */
public record Placement(
        List<Support> supports,
        Optional<Quantity> floorDepth,
        boolean grounded,
        boolean sharesLine,
        Optional<Text> shearSource) {
    /** As the wall itself says. */
    public static Placement of(Wall wall) {
        return new Placement(
                wall.restsOn().map(Support::of).stream().toList(),
                wall.restsOn().flatMap(RestsOn::floorDepth),
                wall.restsOn().isEmpty(),
                false,
                Optional.empty());
    }
}
