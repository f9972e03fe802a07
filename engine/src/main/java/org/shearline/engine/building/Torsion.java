package org.shearline.engine.building;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.loads.BuildingLoad;
import org.shearline.engine.loads.SeismicRules;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.Words;

/** How much the rigid stories of a building turn in an earthquake: irregularity, its amplification, and drift. */
final class Torsion {
    private static final Symbol EDGE =
            Symbol.of("δ_e", Measure.SMALL_LENGTH, "Elastic drift or displacement at an edge of the plan");
    private static final Symbol RATIO =
            Symbol.of("TIR", Measure.FACTOR, "Larger movement at an edge over the mean of the two edges");
    private static final Symbol STORY_HEIGHT = Symbol.of("h_s", Measure.LENGTH, "Height of a story");

    /** Where the plan turns about its own middle, the mean movement is taken as this share of the larger. */
    private static final double LEAST_MEAN = 0.01;

    /** A rigid story, and the sheet for its torsion. */
    record Entry(RigidPlan plan, Sheet sheet) {}

    private record Edges(double low, double high) {
        double ratio() {
            double largest = Math.max(Math.abs(low), Math.abs(high));
            return largest == 0 ? 1 : largest / Math.max(Math.abs(low + high) / 2, LEAST_MEAN * largest);
        }
    }

    private final BuildingLoad load;
    private final SeismicRules rules;
    private final Map<String, List<StoryForces.Case>> unamplified = new HashMap<>();
    private final Map<String, Set<Axis>> irregular = new HashMap<>();
    private final Map<String, Map<Axis, Variable>> amplifications = new HashMap<>();

    /** The entries run from the base up. */
    Torsion(List<Entry> rigid, List<Story> stories, BuildingLoad load) {
        this.load = load;
        rules = load.seismic().orElseThrow();
        for (Entry entry : rigid) {
            Story story = entry.plan().story;
            unamplified.put(
                    story.id(),
                    new StoryForces(
                                    Sheet.scratch(),
                                    entry.plan(),
                                    stories.subList(story.number(), stories.size()),
                                    load,
                                    (any, axis) -> Optional.empty())
                            .cases());
            entry.sheet()
                    .note(
                            Note.Kind.REMARK,
                            Text.plain(
                                    "The drifts at the two edges are the story's translation and turning, with accidental torsion on the side that makes them differ more."));
            for (Axis axis : Axis.values()) {
                Sheet scope = entry.sheet().scope(axis.label());
                if (rules.judgeTorsion(
                        scope, ratio(scope.scope("drift"), "drift", axis, worst(List.of(entry), story, axis)))) {
                    irregular
                            .computeIfAbsent(story.id(), id -> EnumSet.noneOf(Axis.class))
                            .add(axis);
                }
            }
        }
        for (int i = 0; i < rigid.size() && !irregular.isEmpty(); i++) {
            amplify(rigid.get(i), rigid.subList(0, i + 1));
        }
    }

    private void amplify(Entry entry, List<Entry> upToHere) {
        Story story = entry.plan().story;
        for (Axis axis : Axis.values()) {
            Sheet scope = entry.sheet().scope(axis.label());
            Edges edges = worst(upToHere, story, axis);
            String title = "Amplification of accidental torsion, force along " + axis.label();
            // Only a standard that amplifies needs the displacements printed.
            if (rules.torsionAmplification(Sheet.scratch(), title, Variable.of(RATIO, Quantity.number(edges.ratio())))
                    .isPresent()) {
                Variable ratio = upToHere.size() == 1
                        ? Variable.of(RATIO.at(axis.label()), Quantity.number(edges.ratio()))
                        : ratio(scope.scope("displacement"), "displacement", axis, edges);
                amplifications
                        .computeIfAbsent(story.id(), id -> new EnumMap<>(Axis.class))
                        .put(
                                axis,
                                rules.torsionAmplification(scope, title, ratio).orElseThrow());
            }
        }
    }

    /** The movement of a level's edges from the drift of some stories, in the case that makes them differ most. */
    private Edges worst(List<Entry> moving, Story level, Axis axis) {
        return IntStream.range(0, load.patterns().size())
                .filter(i -> load.patterns().get(i).factor(axis) != 0)
                .mapToObj(i -> {
                    List<RigidPlan.Movement> movements = moving.stream()
                            .map(entry -> movement(
                                    entry.plan(),
                                    Objects.requireNonNull(unamplified.get(
                                                    entry.plan().story.id()))
                                            .get(i)))
                            .toList();
                    return edges(movements, level, axis);
                })
                .max(Comparator.comparingDouble(Edges::ratio))
                .orElseThrow();
    }

    private static RigidPlan.Movement movement(RigidPlan plan, StoryForces.Case each) {
        return plan.movement(each.alongX(), each.alongY(), each.torque());
    }

    private static Edges edges(List<RigidPlan.Movement> movements, Story level, Axis axis) {
        DoubleUnaryOperator at = across -> movements.stream()
                .mapToDouble(movement -> movement.at(new Vector(across, across)).along(axis))
                .sum();
        return new Edges(
                at.applyAsDouble(level.outline().min(axis.other())),
                at.applyAsDouble(level.outline().max(axis.other())));
    }

    private Variable ratio(Sheet sheet, String what, Axis axis, Edges edges) {
        String along = " along " + axis.label();
        Variable low = sheet.solved(
                "lowEdge",
                EDGE.at(1),
                Words.capitalized(what) + along + ", edge of least "
                        + axis.other().label(),
                Quantity.of(edges.low(), Unit.METER),
                Symbols.STATICS);
        Variable high = sheet.solved(
                "highEdge",
                EDGE.at(2),
                Words.capitalized(what) + along + ", edge of most "
                        + axis.other().label(),
                Quantity.of(edges.high(), Unit.METER),
                Symbols.STATICS);
        boolean plain = edges.ratio() < 1 / LEAST_MEAN && (edges.low() != 0 || edges.high() != 0);
        Expr formula = plain
                ? Expr.max(low.abs(), high.abs()).over(low.plus(high).abs().over(Expr.constant(2)))
                : Expr.constant(edges.ratio());
        return sheet.step(
                "ratio", RATIO.at(axis.label()), "Larger " + what + " over the mean", formula, rules.torsion());
    }

    Set<Axis> irregularity(Story story) {
        return irregular.getOrDefault(story.id(), Set.of());
    }

    Optional<Variable> amplification(Story story, Axis axis) {
        return Optional.ofNullable(
                amplifications.getOrDefault(story.id(), Map.of()).get(axis));
    }

    /** Checks the drift at the worse edge, which is never less than that at the center of mass. */
    void checkDrift(Sheet sheet, RigidPlan plan, StoryForces forces) {
        double largest = forces.cases().stream()
                .flatMap(each ->
                        Stream.of(Axis.values()).map(axis -> edges(List.of(movement(plan, each)), plan.story, axis)))
                .mapToDouble(edges -> Math.max(Math.abs(edges.low()), Math.abs(edges.high())))
                .max()
                .orElseThrow();
        Variable drift = sheet.solved(
                "edgeDrift",
                EDGE,
                "Largest elastic drift at any edge",
                Quantity.of(largest, Unit.METER),
                rules.torsion());
        rules.checkDrift(
                sheet,
                drift,
                sheet.carried(
                        "storyHeight",
                        STORY_HEIGHT,
                        "Story height",
                        Variable.of(STORY_HEIGHT, plan.story.height()),
                        Text.plain("The levels' elevations")));
    }
}
