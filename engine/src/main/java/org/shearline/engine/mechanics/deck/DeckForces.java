package org.shearline.engine.mechanics.deck;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.engine.mechanics.deck.BayForces.Reaction;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.mechanics.structure.BayPlan;
import org.shearline.engine.mechanics.structure.Bearing;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.mechanics.structure.Run;
import org.shearline.engine.mechanics.structure.Story;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.tables.WorkedRow;

/** The forces in a deck along one axis, in one load case: on each bay, and along each run. */
public final class DeckForces {
    public static final String AS_BEAMS = ", as a beam";
    public static final Symbol RUN_SHEAR =
            Symbol.of("V_line", Measure.FORCE, "Shear in a run of a wall line, at strength level");
    private static final Symbol REACTIONS =
            Symbol.of("ΣR", Measure.FORCE, "Sum of what the bays and its own walls' weight give a run");
    private static final Symbol FROM_ABOVE = Symbol.of("V_up", Measure.FORCE, "Shear of the piers that stand on a run");
    private static final Symbol THROUGH = Symbol.of(
            "V_q",
            Measure.FORCE,
            "Shear that a rigid deck moves through a span, toward its high end, to balance the runs");

    /**
     * The force that a pier puts on the deck, along its own length.
     *
     * @param above whether it stands on the deck, and does not hold it up
     */
    public record PierForce(Pier pier, boolean above, double force, Optional<Variable> factor) {
        public double factored() {
            return force * factor.map(Variable::base).orElse(1.0);
        }
    }

    private final OwnLoad own;
    private final BayPlan plan;
    private final String loadCase;
    private final ListMultimap<Bay, Action> onBays = ArrayListMultimap.create();
    private final ListMultimap<Run, Drag> ofPiers = ArrayListMultimap.create();
    private final Map<Bay, BayForces> bays;
    private double twist;

    /** Works the bays as the rule says. Under a rigid deck the piers below are among the forces. */
    public DeckForces(Story story, OwnLoad own, List<PierForce> piers, BayStatics.Rule rule, String loadCase) {
        this.own = own;
        this.loadCase = loadCase;
        plan = own.map().plan();
        piers.forEach(pier -> add(story, pier));
        bays = BayStatics.solve(own, onBays, rule, loadCase);
    }

    private void add(Story story, PierForce given) {
        Pier pier = given.pier();
        double force = given.force() * pier.cosine(plan.axis());
        if (force == 0) {
            return;
        }
        Story.Seat seat = story.seat(pier, plan.axis());

        seat.run()
                .ifPresent(run -> ofPiers.put(
                        run,
                        Drag.of(
                                given.above() ? Drag.Source.ABOVE : Drag.Source.BELOW,
                                pier,
                                plan.axis(),
                                given.factored() * pier.cosine(plan.axis()))));
        for (Story.Spot spot : seat.spots()) {
            new Action(
                            pier,
                            spot.place(),
                            spot.share() * force,
                            0,
                            given.factor(),
                            Optional.of(spot.cell().shape()))
                    .addTo(onBays.get(spot.cell().bay()));
        }
    }

    public OwnLoad own() {
        return own;
    }

    public BayPlan plan() {
        return plan;
    }

    public String loadCase() {
        return loadCase;
    }

    public BayForces of(Bay bay) {
        return Objects.requireNonNull(bays.get(bay));
    }

    /** The same loads, with every bay worked as a beam. */
    public Map<Bay, BayForces> asBeams() {
        return BayStatics.solve(own, onBays, BayStatics.Rule.SIMPLE_BEAM, loadCase + AS_BEAMS);
    }

    /** A span as a simple beam, under its own load alone. */
    public BayForces alone(Bay span) {
        return BayStatics.alone(own, span, loadCase);
    }

    /** All that enters or leaves a run. */
    public List<Drag> along(Run run) {
        List<Drag> drags = new ArrayList<>();
        for (Bay bay : plan.at(run)) {
            Bearing end = BayPlan.bearing(bay, run);
            drags.add(new Drag(
                    Drag.Source.DECK,
                    Optional.of(bay),
                    end.edge(),
                    end.place(),
                    of(bay).at(end).force()));
        }
        for (LoadMap.OnRun wall : own.map().along(run)) {
            drags.add(new Drag(
                    Drag.Source.DECK,
                    Optional.empty(),
                    List.of(wall.along()),
                    wall.lot().centroid(),
                    own.force(wall.lot())));
        }
        drags.addAll(ofPiers.get(run));
        return drags;
    }

    /** The same, with any force that a rigid deck brings by no span spread along the bays' edges, so that it balances. */
    public List<Drag> onCollector(Run run) {
        List<Drag> drags = along(run);
        double rest = -drags.stream().mapToDouble(Drag::force).sum();
        if (Math.abs(rest) > Symbols.NEGLIGIBLE) {
            List<Interval> edges = plan.at(run).stream()
                    .flatMap(bay -> BayPlan.bearing(bay, run).edge().stream())
                    .toList();
            drags.add(new Drag(Drag.Source.DECK, Optional.empty(), Interval.merged(edges), run.position(), rest));
        }
        return drags;
    }

    /** Works the shear that a flexible deck gives a run. The weight of walls along the run gets a row of its own. */
    public Variable shear(Run run, WorkedRow row, Consumer<WorkedRow> loads) {
        List<Expr> reactions = new ArrayList<>();
        plan.at(run)
                .forEach(bay -> reactions.add(Symbols.valued(
                        BayStatics.REACTION,
                        of(bay).at(BayPlan.bearing(bay, run)).force())));
        Lot walls = own.map().on(run);
        if (own.factor() != 0 && !walls.isEmpty()) {
            WorkedRow working = new WorkedRow("On", "Walls along " + run.name()).words("Case", loadCase);
            reactions.add(own.work(working, walls).force());
            loads.accept(working);
        }
        Variable fromDeck = row.workWithNumbers(REACTIONS, Expr.sum(reactions));
        double above = ofPiers.get(run).stream()
                .filter(drag -> drag.source() == Drag.Source.ABOVE)
                .mapToDouble(Drag::force)
                .sum();
        return row.work(RUN_SHEAR, fromDeck.plus(row.show(Symbols.valued(FROM_ABOVE, above))));
    }

    /** Takes the shear of a pier below out of its run, once a flexible deck's runs have been shared. */
    public void unload(Run run, Pier pier, double shear) {
        ofPiers.put(run, Drag.of(Drag.Source.BELOW, pier, plan.axis(), -shear));
    }

    /** The couple on a run from forces that are a little to one side of it. */
    public double offsetCouple(Run run) {
        return along(run).stream()
                .mapToDouble(drag -> drag.force() * (drag.place() - run.position()))
                .sum();
    }

    /** The couples that a run's bays hand to it. */
    public double bayCouple(Run run) {
        return plan.at(run).stream()
                .mapToDouble(bay -> of(bay).at(BayPlan.bearing(bay, run)).couple())
                .sum();
    }

    /**
     * Balances every run of a rigid deck. Each span passes on the shear that this takes, and then the moment. The
     * couple that is still left is the one that the walls across the force carry; it is spread over the spans by area.
     */
    public void rotate(SpanNetwork network) {
        ToDoubleFunction<Bay> through = network.route(
                run -> along(run).stream().mapToDouble(Drag::force).sum());
        double area = network.spans().stream().mapToDouble(plan::area).sum();
        Map<Run, Double> couples = new HashMap<>();
        plan.runs().forEach(run -> couples.put(run, bayCouple(run) + offsetCouple(run)));
        twist = network.spans().stream()
                        .mapToDouble(span -> through.applyAsDouble(span) * span.length())
                        .sum()
                - plan.runs().stream()
                        .mapToDouble(run -> Objects.requireNonNull(couples.get(run)))
                        .sum();
        ToDoubleFunction<Bay> half =
                span -> (twist * plan.area(span) / area - through.applyAsDouble(span) * span.length()) / 2;
        network.spans()
                .forEach(span -> span.bearings()
                        .forEach(end -> couples.merge(end.run().orElseThrow(), half.applyAsDouble(span), Double::sum)));
        ToDoubleFunction<Bay> passed = network.route(run -> Objects.requireNonNull(couples.get(run)));
        for (Bay span : network.spans()) {
            BayForces simple = of(span);
            WorkedRow row = simple.reactions().orElseThrow();
            Variable shear = row.show(Symbols.valued(THROUGH, through.applyAsDouble(span)));
            Variable low =
                    Symbols.valued(BayStatics.REACTION.at("L"), simple.low().force());
            Variable high =
                    Symbols.valued(BayStatics.REACTION.at("R"), simple.high().force());
            bays.put(
                    span,
                    new BayForces(
                            span,
                            own,
                            simple.actions(),
                            new Reaction(
                                    row.work(BayStatics.REACTION.at("L,r"), low.minus(shear))
                                            .base(),
                                    half.applyAsDouble(span) - passed.applyAsDouble(span)),
                            new Reaction(
                                    row.work(BayStatics.REACTION.at("R,r"), high.plus(shear))
                                            .base(),
                                    half.applyAsDouble(span) + passed.applyAsDouble(span)),
                            twist * plan.area(span) / area,
                            0,
                            simple.loads(),
                            simple.reactions()));
        }
    }

    /** The torque that a flexible deck does not carry, counterclockwise: that of tributary widths, and of offsets in a line. */
    public double leftOver() {
        return turning(plan.axis())
                * (bays.values().stream().mapToDouble(BayForces::leftOver).sum()
                        + plan.runs().stream().mapToDouble(this::offsetCouple).sum());
    }

    /** The counterclockwise torque of a unit force along an axis, at a unit distance across it. */
    public static int turning(Axis axis) {
        return axis == Axis.X ? -1 : 1;
    }

    /** The couple that the walls across the force put on a rigid deck. */
    public double twist() {
        return twist;
    }
}
