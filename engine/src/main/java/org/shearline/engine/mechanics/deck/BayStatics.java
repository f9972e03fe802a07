package org.shearline.engine.mechanics.deck;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.engine.mechanics.deck.BayForces.Reaction;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.mechanics.structure.BayPlan;
import org.shearline.engine.mechanics.structure.Bearing;
import org.shearline.engine.mechanics.structure.Run;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.tables.WorkedRow;

/** Works what each bay of one direction hands to its holders, from the outermost in. */
public final class BayStatics {
    /** Tributary widths may ignore the moment of a cantilever up to this long, in meters: 6 ft. */
    public static final double SHORT_CANTILEVER = 6 * 0.3048 + 10 * Vector.HAIR;

    static final Symbol REACTION = Symbol.of("R", Measure.FORCE, "Reaction of a bay, at its low (L) or high (R) end");
    static final Symbol SPAN = Symbol.of("L_d", Measure.LENGTH, "Span of a bay");
    static final Symbol ACTIONS =
            Symbol.of("ΣV_a", Measure.FORCE, "Sum of the forces on a bay from piers and other bays");
    static final Symbol MOMENTS =
            Symbol.of("ΣM_a", Measure.MOMENT, "Moment of those forces, with any couples that are handed to the bay");
    private static final Symbol LEVERED =
            Symbol.of("P_m", Measure.FORCE, "The part of a bay's own load that is shared by moments");

    /** How spread load and the moments of cantilevers are carried. */
    public enum Rule {
        /** Each end takes the load up to midspan. Concentrated forces still go by the lever rule. */
        TRIBUTARY,
        SIMPLE_BEAM,
        /** As simple beams, with the moments of cantilevers left at their runs for the deck's rotation to carry. */
        RIGID
    }

    private final BayPlan plan;
    private final OwnLoad own;
    private final Rule rule;
    private final String loadCase;
    private final ListMultimap<Bay, Action> actions = ArrayListMultimap.create();

    private BayStatics(OwnLoad own, Rule rule, String loadCase) {
        this.own = own;
        this.rule = rule;
        this.loadCase = loadCase;
        plan = own.map().plan();
    }

    /** With the forces that piers put on the bays. */
    static Map<Bay, BayForces> solve(OwnLoad own, ListMultimap<Bay, Action> ofPiers, Rule rule, String loadCase) {
        BayStatics statics = new BayStatics(own, rule, loadCase);
        statics.actions.putAll(ofPiers);
        Map<Bay, BayForces> solved = new LinkedHashMap<>();
        for (Bay bay : Lists.reverse(statics.plan.bays())) {
            BayForces forces = bay.isSpan() ? statics.span(bay) : statics.cantilever(bay);
            solved.put(bay, forces);
            statics.handOn(forces);
        }
        return solved;
    }

    static BayForces alone(OwnLoad own, Bay span, String loadCase) {
        return new BayStatics(own, Rule.SIMPLE_BEAM, loadCase).span(span);
    }

    private void handOn(BayForces forces) {
        Bay bay = forces.bay();
        for (Bearing end : bay.bearings()) {
            Reaction reaction = forces.at(end);
            if (end.holder() instanceof Bay host) {
                actions.put(host, Action.transfer(bay, end.place(), reaction.force(), reaction.couple()));
            } else if (end.holder() instanceof Run run && reaction.couple() != 0 && rule != Rule.RIGID) {
                plan.behind(bay, run)
                        .forEach((span, share) ->
                                actions.put(span, Action.transfer(run, end.place(), 0, share * reaction.couple())));
            }
        }
    }

    /** The sums on one bay, as they are gathered. */
    private final class Sums {
        final Bay bay;
        final WorkedRow row;
        final List<WorkedRow> loads = new ArrayList<>();
        final List<Expr> forces = new ArrayList<>();
        final List<Expr> moments = new ArrayList<>();

        Sums(Bay bay) {
            this.bay = bay;
            row = new WorkedRow("Bay", bay.name()).words("Case", loadCase);
        }

        OwnLoad.Worked load(String part, Lot lot) {
            WorkedRow working = new WorkedRow("On", bay.name() + part).words("Case", loadCase);
            if (acts(lot)) {
                loads.add(working);
            }
            return own.work(working, lot);
        }

        boolean acts(Lot lot) {
            return own.factor() != 0 && !lot.isEmpty();
        }

        /** Adds a lot whose moment counts. */
        void lever(String part, Lot lot, double about) {
            if (acts(lot)) {
                OwnLoad.Worked worked = load(part, lot);
                forces.add(row.show(Variable.of(LEVERED, worked.force())));
                moments.add(row.show(worked.momentAbout().apply(about)));
            }
        }

        void addActions(double about) {
            List<Expr> pushes = Action.forces(actions.get(bay));
            List<Expr> turns = Action.moments(actions.get(bay), plan.axis().other(), about);
            if (!pushes.isEmpty()) {
                forces.add(row.workWithNumbers(ACTIONS, Expr.sum(pushes)));
            }
            if (!turns.isEmpty()) {
                moments.add(row.workWithNumbers(MOMENTS, Expr.sum(turns)));
            }
        }

        BayForces finish(Reaction low, Reaction high, double leftOver) {
            return new BayForces(
                    bay,
                    own,
                    List.copyOf(actions.get(bay)),
                    low,
                    high,
                    0,
                    leftOver,
                    loads,
                    Optional.of(row).filter(any -> !moments.isEmpty() || rule == Rule.RIGID));
        }
    }

    private BayForces span(Bay bay) {
        Sums sums = new Sums(bay);
        double start = bay.across().from();
        List<Expr> low = new ArrayList<>();
        List<Expr> high = new ArrayList<>();
        double leftOver = 0;
        if (rule == Rule.TRIBUTARY) {
            for (boolean first : List.of(true, false)) {
                Lot half = own.map().onHalf(bay, first);
                Bearing end = (first ? bay.low() : bay.high()).orElseThrow();
                Variable force = sums.load(", to " + end.holder().name(), half).force();
                (first ? low : high).add(sums.row.show(Variable.of(OwnLoad.PART.at(first ? "L" : "R"), force)));
                leftOver += own.moment(half, end.place());
            }
            sums.lever(", concentrated", own.map().concentratedOn(bay), start);
        } else {
            sums.lever("", own.map().on(bay), start);
        }
        sums.addActions(start);
        low.addAll(sums.forces);
        if (!sums.moments.isEmpty()) {
            Expr levered = Expr.sum(sums.moments).over(sums.row.show(Symbols.valued(SPAN, bay.length())));
            high.add(levered);
            low.add(levered.negated());
        }
        Variable left = sums.row.work(REACTION.at("L"), Symbols.sum(REACTION, low));
        Variable right = sums.row.work(REACTION.at("R"), Symbols.sum(REACTION, high));
        return sums.finish(new Reaction(left.base(), 0), new Reaction(right.base(), 0), leftOver);
    }

    /** A bay that nothing holds is worked about its low end, and its forces go no further. */
    private BayForces cantilever(Bay bay) {
        Sums sums = new Sums(bay);
        boolean heldHigh = bay.high().isPresent();
        double root = heldHigh ? bay.across().to() : bay.across().from();
        Lot lot = own.map().on(bay);
        double leftOver = 0;
        if (rule == Rule.TRIBUTARY && bay.isCantilever() && bay.length() <= SHORT_CANTILEVER) {
            sums.forces.add(sums.row.show(Variable.of(
                    OwnLoad.PART.at(heldHigh ? "R" : "L"), sums.load("", lot).force())));
            leftOver = own.moment(lot, root);
        } else {
            sums.lever("", lot, root);
        }
        sums.addActions(root);
        Reaction reaction = new Reaction(
                sums.row
                        .work(REACTION.at(heldHigh ? "R" : "L"), Symbols.sum(REACTION, sums.forces))
                        .base(),
                sums.row
                        .work(Action.COUPLE, Symbols.sum(Action.COUPLE, sums.moments))
                        .base());
        return heldHigh
                ? sums.finish(Reaction.NONE, reaction, leftOver)
                : sums.finish(reaction, Reaction.NONE, leftOver);
    }
}
