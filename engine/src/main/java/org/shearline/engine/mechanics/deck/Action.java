package org.shearline.engine.mechanics.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.engine.mechanics.structure.Part;
import org.shearline.engine.plan.Trapezoid;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;

/**
 * A concentrated force or a couple that another body puts on a bay.
 *
 * @param place across the force
 * @param force before its factor
 * @param couple as a force times its distance across the plan
 * @param factor what a standard multiplies the force by, for the design of a diaphragm
 * @param cell the piece of deck that it is on, if it comes from a pier
 */
public record Action(
        Part from, double place, double force, double couple, Optional<Variable> factor, Optional<Trapezoid> cell) {
    static final Symbol FORCE = Symbol.of("V_a", Measure.FORCE, "Force on a bay from a pier or from another bay");
    static final Symbol COUPLE = Symbol.of("M_c", Measure.MOMENT, "Couple that is handed to a bay or by it");

    static Action transfer(Part from, double place, double force, double couple) {
        return new Action(from, place, force, couple, Optional.empty(), Optional.empty());
    }

    /** The force with its factor. */
    public double factored() {
        return force * factor.map(Variable::base).orElse(1.0);
    }

    private Expr forceFormula() {
        Variable given = Symbols.valued(FORCE, force);
        return factor.map(each -> each.times(given)).orElse(given);
    }

    static List<Expr> forces(List<Action> actions) {
        return actions.stream()
                .filter(action -> action.force != 0)
                .map(Action::forceFormula)
                .toList();
    }

    static List<Expr> moments(List<Action> actions, Axis across, double about) {
        List<Expr> terms = new ArrayList<>();
        for (Action action : actions) {
            if (action.force != 0) {
                terms.add(
                        action.forceFormula().times(Symbols.valued(Symbols.coordinate(across), action.place - about)));
            }
            if (action.couple != 0) {
                terms.add(Symbols.valued(COUPLE, action.couple));
            }
        }
        return terms;
    }

    /** Adds an action to a list, as one with the last if the same body puts it at the same place. */
    void addTo(List<Action> actions) {
        int last = actions.size() - 1;
        if (last >= 0
                && actions.get(last).from == from
                && Math.abs(actions.get(last).place - place) < Vector.HAIR
                && actions.get(last).cell.equals(cell)) {
            actions.set(
                    last,
                    new Action(
                            from,
                            place,
                            force + actions.get(last).force,
                            couple + actions.get(last).couple,
                            factor,
                            cell));
        } else {
            actions.add(this);
        }
    }
}
