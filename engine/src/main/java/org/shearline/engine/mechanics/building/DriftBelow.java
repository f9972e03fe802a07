package org.shearline.engine.mechanics.building;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.mechanics.structure.Run;
import org.shearline.engine.mechanics.structure.Story;
import org.shearline.engine.mechanics.structure.Structure;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Largest;
import org.shearline.engine.rules.Symbols;

/**
 * How far the stories below move each pier's foot in one load case. A pier that reaches past a deck must follow that
 * deck's drift as well as that of the piers on it.
 */
final class DriftBelow {
    private final Structure structure;
    private final PierTrials trials;
    private final LoadKind load;
    private final Function<Story, StoryCase> forces;
    private final Map<Pier, Double> found = new HashMap<>();

    DriftBelow(Structure structure, PierTrials trials, LoadKind load, Function<Story, StoryCase> forces) {
        this.structure = structure;
        this.trials = trials;
        this.load = load;
        this.forces = forces;
    }

    /** Whether some piers stand on a deck, and others at another elevation. A stepped foundation does not move. */
    static boolean differs(Structure structure, List<Pier> piers) {
        return piers.stream()
                        .map(pier -> structure
                                .under(pier)
                                .map(story -> Vector.rounded(story.deck().elevation())))
                        .distinct()
                        .count()
                > 1;
    }

    /** The piers, down to the ground, whose deflections move a pier's foot. */
    static Stream<Pier> allUnder(Structure structure, Pier pier) {
        Set<Pier> under = new LinkedHashSet<>();
        List<Pier> story = List.of(pier);
        while (!story.isEmpty()) {
            story = story.stream()
                    .flatMap(each -> justUnder(structure, each).stream())
                    .filter(under::add)
                    .toList();
        }
        return under.stream();
    }

    /** Those of the run that it stands on or, if it is offset, all of that story's in its direction. */
    private static List<Pier> justUnder(Structure structure, Pier pier) {
        Axis axis = pier.wall().axis().orElseThrow();
        return structure
                .under(pier)
                .map(story -> story.seat(pier, axis)
                        .run()
                        .map(Run::piers)
                        .orElseGet(() -> story.plan(axis).runs().stream()
                                .flatMap(run -> run.piers().stream())
                                .toList()))
                .orElse(List.of());
    }

    /** In meters along its axis: the largest movement of the head of any pier under it. */
    double atFoot(Pier pier) {
        Double known = found.get(pier);
        if (known == null) {
            List<Double> heads = justUnder(structure, pier).stream()
                    .map(lower -> atFoot(lower)
                            + deflection(lower, structure.under(pier).orElseThrow()))
                    .toList();
            known = heads.isEmpty() ? 0.0 : Largest.of(heads, Double::doubleValue);
            found.put(pier, known);
        }
        return known;
    }

    private double deflection(Pier pier, Story story) {
        double shear =
                forces.apply(story).shear(pier) * pier.cosine(pier.wall().axis().orElseThrow());
        return Math.abs(shear) < Symbols.NEGLIGIBLE || !trials.canDeflect(pier, load)
                ? 0
                : Math.copySign(trials.curve(pier, load).applyAsDouble(Math.abs(shear)), shear);
    }
}
