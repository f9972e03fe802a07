package org.shearline.engine.mechanics.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.tables.WorkedTable;

/** Works the shear or the moment at a section of a bay, from the forces on one side of it. */
public final class FreeBody {
    private static final Symbol ARM = Symbol.of("a", Measure.LENGTH, "Distance from a section to the end of a bay");
    private static final Symbol TWIST =
            Symbol.of("M_w", Measure.MOMENT, "Couple that the walls across the force put on a span of a rigid deck");

    private final Diagram.Section section;
    private final BayForces forces;
    private final boolean low;
    private final Optional<OwnLoad.Worked> load;
    private final List<Action> actions;

    /** Takes the side toward a free end, or else toward the nearer end. The load on that side gets a row in the table. */
    public FreeBody(Diagram.Section section, WorkedTable loads) {
        this.section = section;
        forces = section.diagram().forces();
        Bay bay = forces.bay();
        low = bay.isSpan()
                ? section.place() <= bay.across().middle() + Vector.HAIR
                : bay.low().isEmpty();
        Interval before = Diagram.before(section.place(), section.side());
        Interval side = low ? before : new Interval(before.to(), Interval.EVERYWHERE.to());
        Lot lot = forces.lot().within(side);
        actions = forces.actions().stream()
                .filter(action -> side.distanceTo(action.place()) == 0)
                .toList();
        load = Math.abs(forces.own().force(lot)) < Symbols.NEGLIGIBLE
                ? Optional.empty()
                : Optional.of(forces.own()
                        .work(
                                loads.row("On", Text.of("{} {}", low ? "Up to" : "Beyond", where()))
                                        .words("Case", section.diagram().loadCase()),
                                lot));
    }

    /** As in "X = 12.0 ft". */
    public Text where() {
        return Text.equation(Symbols.place(forces.bay().axis().other(), "", section.place()));
    }

    private List<Expr> reaction() {
        return forces.bay().isSpan()
                ? List.of(Symbols.valued(
                        BayStatics.REACTION.at(low ? "L" : "R"), (low ? forces.low() : forces.high()).force()))
                : List.of();
    }

    public Expr shear() {
        List<Expr> loads = new ArrayList<>();
        load.ifPresent(worked -> loads.add(worked.force()));
        loads.addAll(Action.forces(actions));
        List<Expr> terms = new ArrayList<>(reaction());
        loads.forEach(force -> terms.add(forces.bay().isSpan() ? force.negated() : force));
        return proving(Symbols.sum(BayStatics.REACTION, terms), section.shear());
    }

    public Expr moment() {
        Bay bay = forces.bay();
        Variable arm = Symbols.valued(
                ARM, low ? section.place() - bay.across().from() : bay.across().to() - section.place());
        List<Expr> loads = new ArrayList<>();
        load.ifPresent(worked -> loads.add(worked.momentAbout().apply(section.place())));
        loads.addAll(Action.moments(actions, bay.axis().other(), section.place()));
        double handed = bay.isSpan() ? (low ? forces.low() : forces.high()).couple() : 0;
        if (handed != 0) {
            loads.add(Symbols.valued(Action.COUPLE.at(low ? "L" : "R"), handed).negated());
        }
        if (forces.twist() != 0) {
            loads.add(Symbols.valued(TWIST, forces.twist())
                    .times(arm)
                    .over(Symbols.valued(BayStatics.SPAN, bay.length())));
        }
        List<Expr> terms = new ArrayList<>(
                reaction().stream().map(force -> force.times(arm)).toList());
        loads.forEach(moment -> terms.add(low || !bay.isSpan() ? moment : moment.negated()));
        return proving(Symbols.sum(OwnLoad.MOMENT, terms), section.moment());
    }

    /** The magnitude. The search and this working come to it from different sides, and must agree. */
    private Expr proving(Expr worked, double found) {
        double scale = forces.own().force().base()
                + forces.actions().stream()
                        .mapToDouble(action -> Math.abs(action.factored()))
                        .sum()
                + 1;
        if (Math.abs(Math.abs(worked.base()) - Math.abs(found)) > 1e-4 * (scale + Math.abs(found))) {
            throw new IllegalStateException(
                    "The two sides of a section of " + forces.bay().name() + " do not balance");
        }
        return worked.base() < 0 ? worked.abs() : worked;
    }
}
