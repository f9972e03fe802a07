package org.shearline.engine.mechanics.building;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.engine.mechanics.deck.BayStatics;
import org.shearline.engine.mechanics.deck.DeckForces.PierForce;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.mechanics.structure.Story;
import org.shearline.engine.mechanics.structure.Structure;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.loads.LoadPattern;

/**
 * Takes each case of one load from the top of a building to the ground by itself, with its signs. Where any deck is
 * an envelope, that is done twice: with all such decks flexible, and with all of them rigid. Where piers that
 * deflect alike stand at unlike levels, each case is taken down again with the drift that it gave the stories below.
 */
final class LoadAnalysis {
    /** One trip from the top to the ground. */
    record Case(LoadPattern pattern, String name, Function<StoryStatics, BayStatics.Rule> rule) {}

    private final Structure structure;
    /** From the lowest up. */
    private final List<StoryStatics> stories;

    private final BuildingLoad load;
    private final List<Case> cases = new ArrayList<>();
    private final int firstTrips;
    private final ListMultimap<Story, StoryCase> results = ArrayListMultimap.create();

    /** The amplification is the factor, if there is one, on a rigid level's accidental torsion. */
    LoadAnalysis(
            Structure structure,
            List<StoryStatics> stories,
            BuildingLoad load,
            List<Case> cases,
            BiFunction<Story, Axis, Optional<Variable>> amplification) {
        this.structure = structure;
        this.stories = stories;
        this.load = load;
        firstTrips = cases.size();
        cases.forEach(each -> takeDown(each, amplification, Optional.empty()));
        for (int i = 0; i < firstTrips; i++) {
            int first = i;
            Case each = cases.get(i);
            if (stories.stream().anyMatch(story -> followsDriftBelow(story, each))) {
                takeDown(
                        new Case(each.pattern(), each.name() + ", with the drift below", each.rule()),
                        amplification,
                        Optional.of(new DriftBelow(
                                structure,
                                stories.get(0).trials,
                                load.kind(),
                                story -> of(story).get(first))));
            }
        }
    }

    private boolean followsDriftBelow(StoryStatics story, Case each) {
        return each.rule().apply(story) != BayStatics.Rule.RIGID
                && story.sharing(load.kind()).stream().anyMatch(RunSharing::followsDriftBelow);
    }

    /** A building with no rigid deck takes only the cases that apply to flexible ones. */
    static List<Case> cases(List<StoryStatics> stories, BuildingLoad load) {
        boolean envelope = stories.stream().anyMatch(story -> story.rule(true) != story.rule(false));
        List<Case> cases = new ArrayList<>();
        for (boolean rigid : envelope ? List.of(false, true) : List.of(true)) {
            boolean twists = stories.stream().anyMatch(story -> story.rule(rigid) == BayStatics.Rule.RIGID);
            String suffix = rigid ? " (rigid)" : " (flexible)";
            load.patterns().stream()
                    .filter(pattern -> twists || pattern.onFlexible())
                    .forEach(pattern -> cases.add(
                            new Case(pattern, pattern.name() + (envelope ? suffix : ""), story -> story.rule(rigid))));
        }
        return cases;
    }

    private void takeDown(
            Case each, BiFunction<Story, Axis, Optional<Variable>> amplification, Optional<DriftBelow> drift) {
        cases.add(each);
        Map<Pier, Double> shears = new HashMap<>();
        Map<Story, Double> couples = new HashMap<>();
        for (StoryStatics statics : Lists.reverse(stories)) {
            Story story = statics.story;
            BayStatics.Rule rule = each.rule().apply(statics);
            StoryCase result = statics.solve(new Loading(
                    load,
                    each.pattern(),
                    each.name(),
                    rule,
                    axis -> amplification.apply(story, axis).filter(factor -> rule == BayStatics.Rule.RIGID),
                    story.above().stream()
                            .map(pier -> new PierForce(pier, true, shears.getOrDefault(pier, 0.0), Optional.empty()))
                            .toList(),
                    couples.getOrDefault(story, 0.0),
                    drift,
                    Optional.empty()));
            results.put(story, result);
            result.shears().forEach((pier, shear) -> shears.put(pier, shear.force()));
            twistedBelow(story, each)
                    .ifPresent(below -> couples.merge(below, result.leftOver() + result.unmoved(), Double::sum));
        }
    }

    /** The story below, if it or one under it is rigid, and so takes the torque that a flexible deck does not carry. */
    Optional<Story> twistedBelow(Story story, Case each) {
        return structure
                .below(story)
                .filter(below -> structure.upTo(below).stream()
                        .anyMatch(lower ->
                                each.rule().apply(stories.get(lower.deck().number())) == BayStatics.Rule.RIGID));
    }

    BuildingLoad load() {
        return load;
    }

    List<Case> cases() {
        return cases;
    }

    /** In step with the cases. */
    List<StoryCase> of(Story story) {
        return results.get(story);
    }

    /** The cases in which a story acts as rigid, or those in which it acts as flexible. */
    List<StoryCase> of(Story story, boolean rigid) {
        return of(story).stream()
                .filter(each -> each.loading().isRigid() == rigid)
                .toList();
    }

    /** A rigid story's forces in each of the load's patterns, with every envelope above it rigid too. */
    List<RigidForces> rigidForces(Story story) {
        return of(story).subList(firstTrips - load.patterns().size(), firstTrips).stream()
                .map(each -> each.rigid().orElseThrow())
                .toList();
    }
}
