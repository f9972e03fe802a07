package org.shearline.engine.mechanics.deck;

import static org.shearline.api.math.Expr.constant;

import java.util.Optional;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.engine.mechanics.deck.Diagram.Section;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.rules.Symbols;

/**
 * An even load that gives a bay no less shear or moment than the real one. It serves the deflection equations, which
 * are for even loads, and decides no strength.
 */
public record EvenLoad(Section largestShear, Section largestMoment) {
    private static final Symbol LOAD =
            Symbol.of("w_g", Measure.LINE_LOAD, "Even load that gives no less shear or moment than the real one");
    private static final Symbol TIP =
            Symbol.of("P_g", Measure.FORCE, "Force at the free edge of a cantilever, as given");
    private static final Symbol SHEAR = Symbol.of("V_b", Measure.FORCE, "Largest shear in a bay, before any factor");
    private static final Symbol MOMENT = Symbol.of("M_b", Measure.MOMENT, "Largest moment in a bay, before any factor");

    private BayForces forces() {
        return largestMoment.diagram().forces();
    }

    /** On a cantilever it stands for the deck's own load alone. */
    public Expr formula() {
        Bay bay = forces().bay();
        Variable span = Symbols.valued(BayStatics.SPAN, bay.length());
        if (bay.isSpan()) {
            return Expr.max(
                    constant(2).times(magnitude(SHEAR, largestShear.shear())).over(span),
                    constant(8).times(magnitude(MOMENT, largestMoment.moment())).over(span.pow(2)));
        }
        OwnLoad own = forces().own();
        double moment = own.moment(forces().lot(), bay.bearings().get(0).place());
        return Expr.max(
                magnitude(SHEAR, own.force(forces().lot())).over(span),
                constant(2).times(magnitude(MOMENT, moment)).over(span.pow(2)));
    }

    public Variable step(Sheet sheet, String id, String title) {
        return sheet.step(id, LOAD, title, formula(), Symbols.STATICS);
    }

    /** A force at a cantilever's free edge that gives no less shear or moment than the piers and other bays on it. */
    public Optional<Variable> tip() {
        Bay bay = forces().bay();
        double root = bay.bearings().get(0).place();
        double shear = forces().actions().stream().mapToDouble(Action::factored).sum();
        double moment = forces().actions().stream()
                .mapToDouble(action -> action.factored() * (action.place() - root) + action.couple())
                .sum();
        return Optional.of(magnitude(TIP, Math.max(Math.abs(shear), Math.abs(moment) / bay.length())))
                .filter(force -> forces().bay().isCantilever() && force.base() > 0);
    }

    private static Variable magnitude(Symbol symbol, double value) {
        return Symbols.valued(symbol, Math.abs(value));
    }

    /** Gives hosts the bay's values at strength level, in the case of its largest moment. */
    public void record(Sheet ids) {
        ids.value("evenLoad", Variable.of(LOAD, formula()));
        recordReactions(ids);
    }

    /** All of those but the even load itself. */
    public void recordReactions(Sheet ids) {
        BayForces forces = forces();
        Bay bay = forces.bay();
        ids.value("moment", magnitude(MOMENT, largestMoment.moment()));
        tip().ifPresent(tip -> ids.value("tipLoad", tip));
        if (bay.isCantilever()) {
            ids.value(
                    "reaction",
                    magnitude(
                            BayStatics.REACTION,
                            forces.at(bay.bearings().get(0)).force()));
            return;
        }
        ids.value(
                "leftReaction",
                magnitude(BayStatics.REACTION.at("L"), forces.low().force()));
        ids.value(
                "rightReaction",
                magnitude(BayStatics.REACTION.at("R"), forces.high().force()));
        ids.value("peak", Symbols.place(bay.axis().other(), "M", largestMoment.place()));
        ids.value(
                "leftMoment",
                magnitude(
                        MOMENT.at("L"),
                        largestMoment.diagram().at(bay.across().from(), 1).moment()));
        ids.value(
                "rightMoment",
                magnitude(
                        MOMENT.at("R"),
                        largestMoment.diagram().at(bay.across().to(), -1).moment()));
    }
}
