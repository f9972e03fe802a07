package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.SpanRule;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.tables.WorkedTable;

/**
 * Works the force that a diaphragm delivers to each line: the larger of the line's reaction from the diaphragm force,
 * and what its walls gain in shear at this level.
 *
 * @param loadings with only those shears from above that pass through the diaphragm
 * @param fromAbove all the shears from above
 */
record Deliveries(
        Story story, Map<Axis, Loading> loadings, Function<Axis, List<PointLoad>> fromAbove, WallShears shears) {
    static final Symbol WALLS = Symbol.of("ΣV_g", Measure.FORCE, "Sum of the shears of the walls of a line");
    private static final Symbol DELIVERED =
            Symbol.of("R_line", Measure.FORCE, "Force that a diaphragm delivers to a line");
    private static final Symbol REACTION =
            Symbol.of("R_d", Measure.FORCE, "Reaction of a line to the forces on a diaphragm");

    /** A line's force, and the loads on its side of lesser and of greater coordinate, by which that is divided. */
    record Delivery(WallLine line, Variable force, Expr low, Expr high) {}

    List<Delivery> work(Sheet sheet, LoadKind load) {
        String name = Words.capitalized(load);
        SpanRule rule = story.level().diaphragm().spans();
        boolean offset =
                loadings.values().stream().anyMatch(loading -> !loading.above().isEmpty());
        boolean stacked =
                Stream.of(Axis.values()).anyMatch(axis -> !fromAbove.apply(axis).isEmpty());
        // Within tributary widths, and with no wall between the lines, a reaction is just the load on its two sides.
        Map<WallLine, Variable> reactions = rule == SpanRule.TRIBUTARY && !offset
                ? Map.of()
                : new LineShears(story, rule, List.of(), loadings)
                        .work(sheet, REACTION, name + " reactions to the diaphragm force")
                        .shears();
        List<Delivery> deliveries = new ArrayList<>();
        WorkedTable table = new WorkedTable();

        for (Map.Entry<Axis, Loading> entry : loadings.entrySet()) {
            Spread spread = entry.getValue().spread();
            Spans spans = new Spans(story.lines(entry.getKey()), rule);
            Transfers transfers = new Transfers(spans, entry.getValue(), (wall, line) -> wall);
            for (int i = 0; i < spans.lines().size(); i++) {
                WallLine line = spans.lines().get(i);
                Interval width = spans.tributary(i, spread.profile());
                double here = line.position();
                table.row("Line", line.name());
                spread.showWhole(table);
                Expr low = spread.within(table, new Interval(width.from(), here), "1");
                Expr high = spread.within(table, new Interval(here, width.to()), "2");
                Expr reaction = reactions.isEmpty()
                        ? low.plus(high)
                        : Objects.requireNonNull(reactions.get(line)).abs();
                if (offset) {
                    low = low.plus(table.show(transfers.beside(line, false)));
                    high = high.plus(table.show(transfers.beside(line, true)));
                }
                Variable walls = table.show(PlanSymbols.force(WALLS, shears.total(line.walls())));
                Expr gained =
                        stacked ? walls.minus(table.show(PointLoad.on(line, fromAbove.apply(line.axis())))) : walls;
                // A rigid diaphragm may take more from a line than it gives.
                Variable force = gained.negated().exceeds(reaction)
                        ? table.workInCell(DELIVERED, gained)
                        : table.work(DELIVERED, Expr.max(reaction, gained));
                deliveries.add(new Delivery(line, force, low, high));
            }
        }
        table.print(sheet, name + " force delivered to each line, at strength level");
        return deliveries;
    }
}
