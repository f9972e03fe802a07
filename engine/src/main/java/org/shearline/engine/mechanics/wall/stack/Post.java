package org.shearline.engine.mechanics.wall.stack;

import java.util.List;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.wall.shear.Panel;

/**
 * One end of a panel.
 *
 * @param x where its tie is, from the left end of the wall
 */
record Post(Panel panel, boolean left, Quantity x) {
    static List<Post> of(Panel panel, Quantity offset) {
        return List.of(
                new Post(panel, true, panel.span().left().plus(offset)),
                new Post(panel, false, panel.span().right().minus(offset)));
    }

    /** 1 at a left end, which lifts when the shear acts to the right, and −1 at a right end. */
    int sense() {
        return left ? 1 : -1;
    }

    String side() {
        return left ? "left" : "right";
    }

    String name() {
        return side() + " end" + (panel.number() == 0 ? "" : " of segment " + panel.number());
    }

    /** What tells its symbols from those of other posts. */
    String label() {
        return (panel.number() == 0 ? "" : Integer.toString(panel.number())) + (left ? "L" : "R");
    }
}
