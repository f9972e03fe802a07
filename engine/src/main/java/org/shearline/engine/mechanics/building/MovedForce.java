package org.shearline.engine.mechanics.building;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.loads.LoadPattern;
import org.shearline.engine.rules.tables.WorkedTable;

/** The load cases of one direction that move a level's force on a flexible diaphragm, and what each gives each line. */
final class MovedForce {
    static final Text EXPLANATION = Text.plain(
            "A case moves the force by tilting its spread, so that it grows evenly across the plan and keeps its total. Each line has its own worst case, and what it takes from above is that of the same case.");

    private static final Symbol FACTOR = Symbol.of("f", Measure.FACTOR, "Share of the force that acts in a load case");
    private static final Symbol SHIFT =
            Symbol.of("ε", Measure.FACTOR, "How far a load case moves the force, as a share of the level's size");

    private final Axis axis;
    private final Reactions reactions;
    private final Variable radius;
    private final Variable size;

    /** By the name of the line, with the cases in their own order. */
    private final Map<String, Map<LoadPattern, Double>> shears = new HashMap<>();

    MovedForce(
            Story story,
            Spans spans,
            Loading loading,
            List<LoadPattern> patterns,
            Reactions reactions,
            Centroid centroid) {
        this.reactions = reactions;
        axis = loading.spread().across().other();
        radius = centroid.radius();
        size = Variable.of(PlanSymbols.SIZE, Vector.length(story.outline().size(axis.other())));
        for (LoadPattern pattern : patterns.stream()
                .filter(each -> each.onFlexible() && each.factor(axis) != 0)
                .toList()) {
            Transfers transfers = new Transfers(spans, loading, (load, line) -> load.in(pattern));
            List<PointLoad> above =
                    loading.above().stream().map(load -> load.in(pattern)).toList();
            for (WallLine line : spans.lines()) {
                Expr whole = own(line, factor(pattern), shift(pattern))
                        .plus(PointLoad.on(line, above))
                        .plus(transfers.to(line));
                shears.computeIfAbsent(line.name(), name -> new LinkedHashMap<>())
                        .put(pattern, whole.base());
            }
        }
    }

    /** A line's signed shear in each case, in newtons, with what comes from above. */
    Map<LoadPattern, Double> byCase(WallLine line) {
        return Objects.requireNonNull(shears.get(line.name()));
    }

    LoadPattern worst(WallLine line) {
        return Collections.max(byCase(line).entrySet(), Comparator.comparingDouble(entry -> Math.abs(entry.getValue())))
                .getKey();
    }

    /** Shows the operands of a line's worst case, and gives its part of this level's force. */
    Expr show(WorkedTable table, WallLine line) {
        LoadPattern worst = worst(line);
        table.show(reactions.of(line).moment());
        table.show(radius);
        table.show(size);
        table.words("Case", worst.name());
        return own(line, table.show(factor(worst)), table.show(shift(worst)));
    }

    private Expr own(WallLine line, Variable factor, Variable shift) {
        Reactions.Reaction reaction = reactions.of(line);
        return factor.times(
                reaction.force().plus(shift.times(size).times(reaction.moment()).over(radius.pow(2))));
    }

    private Variable factor(LoadPattern pattern) {
        return PlanSymbols.factor(FACTOR, Math.abs(pattern.factor(axis)));
    }

    private Variable shift(LoadPattern pattern) {
        return PlanSymbols.factor(SHIFT, pattern.shift(axis));
    }
}
