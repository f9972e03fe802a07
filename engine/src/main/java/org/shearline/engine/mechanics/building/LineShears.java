package org.shearline.engine.mechanics.building;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.SpanRule;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.loads.LoadPattern;
import org.shearline.engine.rules.tables.WorkedTable;

/**
 * Works what each line of a story takes from a flexible diaphragm: its part of the level's force, and what comes from
 * the walls above.
 *
 * @param patterns the ways in which the force may act; none if it acts only as it lies
 */
record LineShears(Story story, SpanRule rule, List<LoadPattern> patterns, Map<Axis, Loading> loadings) {
    /**
     * The signed force in each line.
     *
     * @param byCase the force in every case, where there are several
     */
    record Result(Map<WallLine, Variable> shears, Map<WallLine, Map<LoadPattern, Double>> byCase) {
        /** With their signs, since a line behind a long overhang is pushed backward. */
        List<PointLoad> handedDown(Axis axis) {
            return shears.entrySet().stream()
                    .filter(entry -> entry.getKey().axis() == axis)
                    .map(entry -> PointLoad.of(
                            entry.getKey(), entry.getValue().base(), byCase.getOrDefault(entry.getKey(), Map.of())))
                    .toList();
        }
    }

    /** The lines of one direction, and what is worked for them ahead of the table. */
    private record Direction(
            Spans spans,
            Loading loading,
            Optional<Reactions> reactions,
            Optional<MovedForce> moved,
            Transfers transfers) {}

    /** Whether any of a load's cases moves its force on a flexible diaphragm. */
    static boolean moves(List<LoadPattern> patterns) {
        return patterns.stream()
                .anyMatch(pattern -> pattern.onFlexible() && (pattern.shiftX() != 0 || pattern.shiftY() != 0));
    }

    /** The shears by tributary width, whatever the level's own rule is, and with the force as it lies. */
    static Result tributary(Sheet sheet, Story story, BuildingLoad load, Function<Axis, List<PointLoad>> fromAbove) {
        return new LineShears(story, SpanRule.TRIBUTARY, List.of(), Loading.ofLevelForce(story, load, fromAbove))
                .work(sheet, PlanSymbols.LINE_SHEAR, "Tributary shear in each line");
    }

    Result work(Sheet sheet, Symbol symbol, String title) {
        List<Direction> directions = loadings.keySet().stream()
                .filter(axis -> !story.lines(axis).isEmpty())
                .map(axis -> direction(sheet, axis))
                .toList();
        boolean stacked = directions.stream()
                .anyMatch(each -> each.spans().lines().stream()
                        .anyMatch(line -> each.loading().above().stream().anyMatch(load -> load.isOn(line))));
        boolean offset = directions.stream().anyMatch(each -> !each.transfers().isEmpty());
        Result result = new Result(new LinkedHashMap<>(), new HashMap<>());
        WorkedTable table = new WorkedTable();
        for (Direction each : directions) {
            List<WallLine> lines = each.spans().lines();
            for (int i = 0; i < lines.size(); i++) {
                WallLine line = lines.get(i);
                table.row("Line", line.name());
                table.words("At", Text.equation(each.loading().spread().place("", line.position())));
                Expr shear = own(table, each, i);
                if (stacked) {
                    List<PointLoad> above = each.loading().above().stream()
                            .map(load -> inWorstCase(each.moved(), load, line))
                            .toList();
                    shear = shear.plus(table.show(PointLoad.on(line, above)));
                }
                if (offset) {
                    shear = shear.plus(table.show(each.transfers().to(line)));
                }
                result.shears().put(line, table.work(symbol, shear));
                each.moved().ifPresent(moved -> result.byCase().put(line, moved.byCase(line)));
            }
        }
        table.print(sheet, title, moves(patterns) ? MovedForce.EXPLANATION : Text.EMPTY);
        return result;
    }

    private Direction direction(Sheet sheet, Axis axis) {
        Spans spans = new Spans(story.lines(axis), rule);
        Loading loading = Objects.requireNonNull(loadings.get(axis));
        Optional<Centroid> centroid = moves(patterns)
                ? Optional.of(Centroid.work(Sheet.scratch(), story, loading.spread(), true))
                : Optional.empty();
        Optional<Reactions> reactions = rule == SpanRule.TRIBUTARY && centroid.isEmpty()
                ? Optional.empty()
                : Optional.of(new Reactions(spans, loading.spread(), centroid));
        Optional<MovedForce> moved = centroid.map(
                center -> new MovedForce(story, spans, loading, patterns, reactions.orElseThrow(), center));
        Transfers transfers = new Transfers(spans, loading, (load, line) -> inWorstCase(moved, load, line));
        reactions.ifPresent(found -> found.print(sheet));
        transfers.print(sheet);
        return new Direction(spans, loading, reactions, moved, transfers);
    }

    private static PointLoad inWorstCase(Optional<MovedForce> moved, PointLoad load, WallLine line) {
        return moved.map(cases -> load.in(cases.worst(line))).orElse(load);
    }

    /** A line's part of this level's force. */
    private static Expr own(WorkedTable table, Direction direction, int index) {
        Spread spread = direction.loading().spread();
        if (direction.reactions().isEmpty()) {
            Interval width = direction.spans().tributary(index, spread.profile());
            table.words("Tributary", PlanSymbols.stretch(width));
            spread.showWhole(table);
            return spread.within(table, width, "");
        }
        WallLine line = direction.spans().lines().get(index);
        Variable reaction = table.show(direction.reactions().get().of(line).force());
        return direction.moved().map(moved -> moved.show(table, line)).orElse(reaction);
    }
}
