package org.shearline.engine.mechanics.building;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.tables.WorkedTable;

/** What each line takes of a spread force, where that is more than the force within a tributary width. */
final class Reactions {
    private static final Symbol REACTION =
            Symbol.of("R_s", Measure.FORCE, "What a line takes of the force on one stretch of the plan");
    private static final Symbol REACTIONS = Symbol.of("ΣR_s", Measure.FORCE, "What a line takes of a level's force");
    private static final Symbol MOMENT =
            Symbol.of("Q_t", Measure.MOMENT, "Moment, about a force's centroid, of what a line takes from one stretch");
    private static final Symbol MOMENTS =
            Symbol.of("ΣQ_t", Measure.MOMENT, "Moment, about a force's centroid, of what a line takes");

    /** The moment is zero unless the force is to be moved. */
    record Reaction(Variable force, Variable moment) {}

    private final Spans spans;
    private final Spread spread;
    private final Optional<Centroid> centroid;
    private final WorkedTable table = new WorkedTable();
    private final Map<String, Reaction> reactions = new HashMap<>();

    /** The centroid is given where the force is to be moved. */
    Reactions(Spans spans, Spread spread, Optional<Centroid> centroid) {
        this.spans = spans;
        this.spread = spread;
        this.centroid = centroid;
        for (int i = 0; i < spans.lines().size(); i++) {
            WallLine line = spans.lines().get(i);
            List<Reaction> parts = spans.reaches(i, spread.profile()).stream()
                    .map(reach -> work(line, reach))
                    .toList();
            reactions.put(
                    line.name(),
                    new Reaction(
                            Variable.of(
                                    REACTIONS,
                                    Expr.sum(parts.stream().map(Reaction::force).toList())),
                            Variable.of(
                                    MOMENTS,
                                    Expr.sum(
                                            parts.stream().map(Reaction::moment).toList()))));
        }
    }

    void print(Sheet sheet) {
        Text places = Text.plain(
                spans.areBeams()
                        ? "The places are those of the centroid of the stretch's force (t), the line (l) and the line at the span's other end (n)."
                        : "The place marked t is the centroid of the stretch's force.");
        table.print(sheet, "Reactions of the lines, " + spread.name(), places);
    }

    Reaction of(WallLine line) {
        return Objects.requireNonNull(reactions.get(line.name()));
    }

    private Reaction work(WallLine line, Spans.Reach reach) {
        Interval stretch = reach.stretch();
        table.row("Line", line.name());
        table.words("Stretch", PlanSymbols.stretch(stretch));
        spread.showWhole(table);
        Variable force = spread.within(table, stretch, "");
        Variable place = table.show(spread.place("t", spread.profile().centroid(stretch)));
        if (reach.other().isEmpty()) {
            return withMoment(table.work(REACTION, force), place, Optional::empty);
        }
        Variable here = table.show(spread.place("l", line.position()));
        Variable other = table.show(spread.place("n", reach.other().get().position()));
        Variable reaction = table.work(REACTION, Spans.lever(force, place, here, other));
        // The line takes more of the force near it, so what it takes has its own centroid.
        return withMoment(reaction, place, () -> {
            Variable radius = table.show(
                    Centroid.RADIUS.at("t"), Vector.length(spread.profile().radius(stretch)));
            return Optional.of(force.times(radius.pow(2)).over(here.minus(other)));
        });
    }

    private Reaction withMoment(Variable reaction, Variable place, Supplier<Optional<Expr>> more) {
        return new Reaction(
                reaction,
                centroid.map(whole -> {
                            Expr moment = reaction.times(place.minus(whole.place()));
                            return table.work(
                                    MOMENT, more.get().map(moment::plus).orElse(moment));
                        })
                        .orElseGet(() -> Variable.of(MOMENT, Quantity.of(0, Unit.POUND_FOOT))));
    }
}
