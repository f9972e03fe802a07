package org.shearline.engine.mechanics.deck;

import java.util.List;
import java.util.Optional;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.mechanics.structure.BayPlan;
import org.shearline.engine.mechanics.structure.Bearing;
import org.shearline.engine.plan.Trapezoid;
import org.shearline.engine.rules.tables.WorkedRow;

/**
 * A bay as a free body, in one load case. Couples are forces times distances across the plan.
 *
 * @param low what it hands to the holder of its low end, and likewise high
 * @param twist the couple that the walls across it put on it evenly, under a rigid diaphragm
 * @param leftOver the couple that tributary widths do not carry
 * @param loads the working of its own load, and reactions that of what it hands on
 */
public record BayForces(
        Bay bay,
        OwnLoad own,
        List<Action> actions,
        Reaction low,
        Reaction high,
        double twist,
        double leftOver,
        List<WorkedRow> loads,
        Optional<WorkedRow> reactions) {
    /** A force and a couple at one end. */
    public record Reaction(double force, double couple) {
        static final Reaction NONE = new Reaction(0, 0);
    }

    public Reaction at(Bearing end) {
        return bay.low().equals(Optional.of(end)) ? low : high;
    }

    /** Its deck, with its part of the bands of its runs. */
    public List<Trapezoid> plan() {
        return own.map().plan().cells().stream()
                .filter(cell -> cell.bay() == bay)
                .map(BayPlan.Cell::shape)
                .toList();
    }

    Lot lot() {
        return own.map().on(bay);
    }
}
