package org.shearline.engine.mechanics.wall.stack;

import java.util.List;
import java.util.function.UnaryOperator;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.wall.shear.ShearFlow;

/**
 * The forces at the ends of a wall's panels under one load, in whichever direction it acts.
 *
 * @param tension the largest net tension
 * @param compression the largest compression
 * @param ties each post, from left to right
 * @param compressions the compression in each post, in step with them
 */
public record EndForces(
        Variable tension, Variable compression, Variable moment, List<Tie> ties, List<Variable> compressions) {
    /**
     * One post.
     *
     * @param overturning its force from overturning alone, when the load acts to lift it
     * @param netTension gives its net tension under another force from its own panel's shear
     */
    public record Tie(
            ShearFlow.PanelShear panel,
            Quantity x,
            Variable overturning,
            Variable tension,
            UnaryOperator<Expr> netTension) {}
}
