package org.shearline.engine.mechanics.building;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Profile;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.tables.WorkedTable;

/** Finds the even load for each span of a level. Spans whose load is even already share a table. */
final class SpanLoads {
    private static final Symbol DEPTH = Symbol.of("W", Measure.LENGTH, "Depth of a diaphragm, along the load");

    private SpanLoads() {}

    /**
     * Works the loads of some bays. An overhang among them bends the span beside it.
     *
     * @param loadings with only those shears from above that pass through the diaphragm
     */
    static Map<Bay, EvenLoad> work(Sheet sheet, String title, List<Bay> bays, Map<Axis, Loading> loadings) {
        Sheet first = sheet.section("");
        boolean inParts = bays.stream().anyMatch(bay -> bay.share() < 1);
        Map<Bay, EvenLoad> loads = new HashMap<>();
        WorkedTable table = new WorkedTable();

        for (Bay bay : bays) {
            Loading loading = Objects.requireNonNull(loadings.get(bay.axis()));
            List<Bay> overhangs = bays.stream().filter(bay::holds).toList();
            if (overhangs.isEmpty() && isEven(bay, loading)) {
                loads.put(bay, tabulate(table, bay, loading.spread(), inParts));

            } else {
                loads.put(bay, new UnevenSpan(sheet.scope(bay.id()), bay, overhangs, loading).work());
            }
        }
        table.print(first, title);
        return loads;
    }

    private static boolean isEven(Bay bay, Loading loading) {
        Interval reach = bay.reach();
        List<Profile.Piece> strips = loading.spread().profile().strips(reach.from(), reach.to());
        return loading.within(reach).isEmpty()
                && strips.stream()
                        .allMatch(strip -> strip.isEven()
                                && Math.abs(strip.from() - bay.from()) < Vector.HAIR
                                && Math.abs(strip.to() - bay.to()) < Vector.HAIR);
    }

    private static EvenLoad tabulate(WorkedTable table, Bay bay, Spread spread, boolean inParts) {
        table.row("Span", bay.id());
        table.words("Where", Words.capitalized(bay.where()));
        table.show(DEPTH, Vector.length(bay.depth()));
        Variable span = table.show(EvenLoad.SPAN, Vector.length(bay.length()));
        spread.showWhole(table);
        Variable whole = spread.within(table, bay.reach(), "");
        Expr carried = inParts
                ? table.show(PlanSymbols.factor(EvenLoad.SHARE, bay.share())).times(whole)
                : whole;
        return new EvenLoad(table.work(EvenLoad.SYMBOL, carried.over(span)), Optional.empty());
    }
}
