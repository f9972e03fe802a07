package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.SpanRule;
import org.shearline.engine.mechanics.building.StoryCase.PierShear;
import org.shearline.engine.mechanics.building.StoryCase.RunShear;
import org.shearline.engine.mechanics.deck.BayStatics;
import org.shearline.engine.mechanics.deck.DeckForces;
import org.shearline.engine.mechanics.deck.DeckForces.PierForce;
import org.shearline.engine.mechanics.deck.SpanNetwork;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.mechanics.structure.Run;
import org.shearline.engine.mechanics.structure.Story;
import org.shearline.engine.mechanics.structure.Structure;
import org.shearline.engine.rules.tables.WorkedRow;

/** Takes one story's load to its piers, in any load case. It prints nothing, but keeps the working of every number. */
final class StoryStatics {
    final Story story;
    final LevelLoads loads;
    final PierTrials trials;

    private final Structure structure;
    private final Map<LoadKind, List<RunSharing>> sharing = new EnumMap<>(LoadKind.class);
    private final Map<Axis, SpanNetwork> networks = new EnumMap<>(Axis.class);
    private Optional<RigidPlan> rigid = Optional.empty();
    private boolean flexible = true;

    StoryStatics(Structure structure, Story story, PierTrials trials) {
        this.structure = structure;
        this.story = story;
        this.trials = trials;
        loads = new LevelLoads(story);
    }

    /** Makes the deck rigid, alone or within an envelope. */
    void stiffen(RigidPlan plan, boolean alsoFlexible) {
        rigid = Optional.of(plan);
        flexible = alsoFlexible;
    }

    Optional<RigidPlan> rigid() {
        return rigid;
    }

    /** Whether a flexible analysis is made, alone or in an envelope. */
    boolean isFlexible() {
        return flexible;
    }

    /** How the deck acts when every envelope is taken as rigid, or every one as flexible. */
    BayStatics.Rule rule(boolean envelopesAreRigid) {
        if (rigid.isPresent() && (envelopesAreRigid || !flexible)) {
            return BayStatics.Rule.RIGID;
        }
        return story.deck().level().diaphragm().spans() == SpanRule.TRIBUTARY
                ? BayStatics.Rule.TRIBUTARY
                : BayStatics.Rule.SIMPLE_BEAM;
    }

    List<RunSharing> sharing(LoadKind load) {
        return sharing.computeIfAbsent(
                load,
                key -> story.runs().stream()
                        .map(run -> new RunSharing(structure, run, load, trials))
                        .toList());
    }

    SpanNetwork network(Axis axis) {
        return networks.computeIfAbsent(axis, key -> new SpanNetwork(story.plan(axis)));
    }

    StoryCase solve(Loading loading) {
        return loading.isRigid() ? asRigid(loading) : asFlexible(loading);
    }

    private StoryCase asFlexible(Loading loading) {
        Map<Axis, DeckForces> decks = new EnumMap<>(Axis.class);
        double unmoved = 0;
        for (Axis axis : Axis.values()) {
            decks.put(
                    axis,
                    new DeckForces(
                            story, loads.onDeck(loading, axis), loading.above(), loading.rule(), loading.name()));
            unmoved += loads.unmoved(loading, axis);
        }
        Function<Axis, DeckForces> deck = axis -> Objects.requireNonNull(decks.get(axis));
        Map<Pier, PierShear> shears = new HashMap<>();
        Map<Run, RunShear> runs = new HashMap<>();
        for (RunSharing piers : sharing(loading.load().kind())) {
            Run run = piers.run();
            WorkedRow row = new WorkedRow("Line", run.label()).words("Case", loading.name());
            List<WorkedRow> walls = new ArrayList<>();
            Variable shear = deck.apply(run.axis()).shear(run, row, walls::add);
            runs.put(run, new RunShear(shear, row, walls));
            double basis = loading.forDiaphragm()
                    .map(own -> own.of(run).force())
                    .orElse(shear)
                    .base();
            for (RunSharing.Share share : piers.share(shear, basis, loading)) {
                deck.apply(run.axis()).unload(run, share.pier(), share.shear().base());
                shears.put(
                        share.pier(),
                        new PierShear(share.shear().base() * share.pier().cosine(run.axis()), share.row()));
            }
        }
        return new StoryCase(loading, deck, shears, runs, Optional.empty(), unmoved);
    }

    private StoryCase asRigid(Loading loading) {
        RigidPlan plan = rigid.orElseThrow();
        RigidForces forces = new RigidForces(
                plan, loading.pattern(), axis -> loads.asRigid(loading, axis), loading.above(), loading.couple());
        Map<Pier, PierShear> shears = new HashMap<>();
        List<PierForce> onDeck = new ArrayList<>(loading.above());
        for (RigidPlan.Response pier : plan.responses) {
            WorkedRow row = new WorkedRow("Wall", pier.pier().name())
                    .words("Case", loading.pattern().name());
            double shear = plan.shear(row, pier, forces).base();
            shears.put(pier.pier(), new PierShear(shear, row));
            onDeck.add(new PierForce(pier.pier(), false, -shear, Optional.empty()));
        }
        // The piers' shears do not depend on the bays, so those are worked only if they are asked for.
        Map<Axis, DeckForces> decks = new EnumMap<>(Axis.class);
        Function<Axis, DeckForces> deck = axis -> decks.computeIfAbsent(axis, key -> {
            DeckForces found =
                    new DeckForces(story, loads.onDeck(loading, axis), onDeck, loading.rule(), loading.name());
            if (network(axis).isWhole()) {
                found.rotate(network(axis));
            }
            return found;
        });
        return new StoryCase(loading, deck, shears, Map.of(), Optional.of(forces), 0);
    }
}
