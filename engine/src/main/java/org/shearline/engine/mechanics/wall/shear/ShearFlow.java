package org.shearline.engine.mechanics.wall.shear;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.engine.rules.Span;

/**
 * Where the shear goes in a wall.
 *
 * @param plateShear the unit shear that the plates pass on, over {@code plateLengths}
 * @param zones the forces that the sheathing takes from the collector, from left to right
 * @param collected the force that those add up to
 * @param uplift the distributed uplift under the full-height segments of a perforated wall
 * @param strap the largest force at the corner of an opening, with force transfer
 * @param deflection works the deflection at a level of load, given stiffness data
 */
public record ShearFlow(
        List<PanelShear> panels,
        Variable plateShear,
        List<Variable> plateLengths,
        List<Zone> zones,
        Expr collected,
        Optional<Variable> uplift,
        Optional<Variable> strap,
        BiFunction<Sheet, Level, Variable> deflection) {

    /** A panel's shear, the force that it makes in each post, and the shear at which its sheathing is spent. */
    public record PanelShear(Panel panel, Variable shear, Expr chordForce, Variable capacity) {}

    /** A stretch of the top plate and the force that leaves it there. */
    public record Zone(Span span, Expr force) {}
}
