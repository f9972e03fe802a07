package org.shearline.engine.building;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.SpanRule;
import org.shearline.api.units.Measure;
import org.shearline.engine.loads.BuildingLoad;
import org.shearline.engine.loads.LoadPattern;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.story.WorkedTable;

/**
 * Works what each line of a story takes from a flexible diaphragm: its part of the level's force, and what comes from
 * the walls above.
 *
 * @param patterns the ways in which the force may act; none if it acts only as it lies
 */
record LineShears(Story story, SpanRule rule, List<LoadPattern> patterns, Map<Axis, Loading> loadings) {
    private static final Symbol FACTOR = Symbol.of("f", Measure.FACTOR, "Share of the force that acts in a load case");
    private static final Symbol SHIFT =
            Symbol.of("ε", Measure.FACTOR, "How far a load case moves the force, as a share of the level's size");

    /** The lines of one direction, and what is worked for them ahead of the table. */
    private record Direction(
            Spans spans,
            Loading loading,
            Transfers transfers,
            Optional<Centroid> centroid,
            Optional<Reactions> reactions) {}

    /** Whether any of a load's cases moves its force on a flexible diaphragm. */
    static boolean moves(List<LoadPattern> patterns) {
        return patterns.stream()
                .anyMatch(pattern -> pattern.onFlexible() && (pattern.shiftX() != 0 || pattern.shiftY() != 0));
    }

    /** The shears by tributary width, whatever the level's own rule is, and with the force as it lies. */
    static Map<WallLine, Variable> tributary(
            Sheet sheet, Story story, BuildingLoad load, Function<Axis, List<PointLoad>> fromAbove) {
        return new LineShears(story, SpanRule.TRIBUTARY, List.of(), Loading.ofLevelForce(story, load, fromAbove))
                .work(sheet, PlanSymbols.LINE_SHEAR, "Tributary shear in each line");
    }

    /** The signed force in each line, under the given symbol. */
    Map<WallLine, Variable> work(Sheet sheet, Symbol symbol, String title) {
        List<Direction> directions = loadings.keySet().stream()
                .filter(axis -> !story.lines(axis).isEmpty())
                .map(axis -> direction(sheet, axis))
                .toList();
        boolean stacked = directions.stream()
                .anyMatch(each -> each.spans().lines().stream()
                        .anyMatch(line -> each.loading().above().stream().anyMatch(load -> load.isOn(line))));
        boolean offset = directions.stream().anyMatch(each -> !each.transfers().isEmpty());
        Map<WallLine, Variable> shears = new LinkedHashMap<>();
        WorkedTable table = new WorkedTable();

        for (Direction each : directions) {
            List<WallLine> lines = each.spans().lines();
            for (int i = 0; i < lines.size(); i++) {
                WallLine line = lines.get(i);
                table.row("Line", line.name());
                table.words("At", Text.equation(each.loading().spread().place("", line.position())));
                Expr shear = own(table, each, i);
                if (stacked) {
                    shear = shear.plus(
                            table.show(PointLoad.on(line, each.loading().above())));
                }
                if (offset) {
                    shear = shear.plus(table.show(each.transfers().to(line)));
                }
                shears.put(line, table.work(symbol, shear));
            }
        }
        table.print(sheet, title, moves(patterns) ? moving() : Text.EMPTY);
        return shears;
    }

    private Direction direction(Sheet sheet, Axis axis) {
        Spans spans = new Spans(story.lines(axis), rule);
        Loading loading = Objects.requireNonNull(loadings.get(axis));
        Optional<Centroid> centroid = moves(patterns)
                ? Optional.of(Centroid.work(Sheet.scratch(), story, loading.spread(), true))
                : Optional.empty();
        Optional<Reactions> reactions = rule == SpanRule.TRIBUTARY && centroid.isEmpty()
                ? Optional.empty()
                : Optional.of(new Reactions(sheet, spans, loading.spread(), centroid));
        return new Direction(spans, loading, new Transfers(sheet, spans, loading), centroid, reactions);
    }

    /** A line's part of this level's force. */
    private Expr own(WorkedTable table, Direction direction, int line) {
        Spread spread = direction.loading().spread();
        if (direction.reactions().isEmpty()) {
            Interval width = direction.spans().tributary(line, spread.profile());
            table.words("Tributary", PlanSymbols.stretch(width));
            spread.showWhole(table);
            return spread.within(table, width, "");
        }
        Reactions.Reaction reaction = direction.reactions().get().of(line);
        table.show(reaction.force());
        return direction
                .centroid()
                .map(centroid -> inWorstCase(table, spread.across().other(), reaction, centroid.radius()))
                .orElse(reaction.force());
    }

    private Expr inWorstCase(WorkedTable table, Axis axis, Reactions.Reaction reaction, Variable radius) {
        table.show(reaction.moment());
        table.show(radius);
        Variable size =
                table.show(PlanSymbols.SIZE, Vector.length(story.outline().size(axis.other())));
        BiFunction<LoadPattern, UnaryOperator<Variable>, Expr> under = (pattern, shown) -> {
            Variable factor = shown.apply(PlanSymbols.factor(FACTOR, Math.abs(pattern.factor(axis))));
            Variable shift = shown.apply(PlanSymbols.factor(SHIFT, pattern.shift(axis)));
            return factor.times(reaction.force()
                    .plus(shift.times(size).times(reaction.moment()).over(radius.pow(2))));
        };
        LoadPattern worst = patterns.stream()
                .filter(pattern -> pattern.onFlexible() && pattern.factor(axis) != 0)
                .max(Comparator.comparingDouble(pattern ->
                        Math.abs(under.apply(pattern, UnaryOperator.identity()).base())))
                .orElseThrow();
        table.words("Case", worst.name());
        return under.apply(worst, table::show);
    }

    private static Text moving() {
        return Text.plain(
                "A case moves the force by tilting its spread, so that it grows evenly across the plan and keeps its total. Each line has its own worst case.");
    }
}
