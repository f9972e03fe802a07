package org.shearline.engine.mechanics.deck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.structure.Run;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.tables.WorkedRow;

/** The axial force along a run: what has entered it up to a place, less what its piers have taken out. */
public record Collector(Run run, String loadCase, List<Drag> drags) {
    public static final Symbol FORCE = Symbol.of("N", Measure.FORCE, "Axial force in a collector");
    private static final Symbol DELIVERED =
            Symbol.of("V_d", Measure.FORCE, "Force that the deck has delivered to a run up to a place");
    private static final Symbol BROUGHT =
            Symbol.of("V_u", Measure.FORCE, "Shear that the piers above have brought to a run up to a place");
    private static final Symbol TAKEN =
            Symbol.of("V_c", Measure.FORCE, "Shear that the piers of a run have taken up to a place");

    /** The largest force, and its working. */
    public record Peak(Variable force, WorkedRow row) {}

    /** The force changes its slope only where an edge or a pier starts or ends. */
    public Peak peak() {
        NavigableMap<Double, Double> slopes = new TreeMap<>();
        for (Drag drag : drags) {
            double slope = drag.force() / Interval.lengthOf(drag.along());
            for (Interval part : drag.along()) {
                slopes.merge(part.from(), slope, Double::sum);
                slopes.merge(part.to(), -slope, Double::sum);
            }
        }
        double place = slopes.firstKey();
        double worst = place;
        double slope = 0;
        double force = 0;
        double largest = 0;
        for (Map.Entry<Double, Double> change : slopes.entrySet()) {
            force += slope * (change.getKey() - place);
            place = change.getKey();
            slope += change.getValue();
            if (Math.abs(force) > largest * (1 + Quantity.NOISE) + Vector.HAIR) {
                largest = Math.abs(force);
                worst = place;
            }
        }
        return workAt(worst);
    }

    private Peak workAt(double place) {
        WorkedRow row = new WorkedRow("Line", run.label())
                .words("Case", loadCase)
                .words("Largest at", Text.equation(Symbols.place(run.axis(), "", place)));
        Variable delivered = upTo(row, DELIVERED, Drag.Source.DECK, place);
        Variable brought = upTo(row, BROUGHT, Drag.Source.ABOVE, place);
        Variable taken = upTo(row, TAKEN, Drag.Source.BELOW, place);
        return new Peak(row.work(FORCE, delivered.plus(brought).minus(taken).abs()), row);
    }

    /** What lies wholly before the place is one term. Each force that the place cuts counts by its length before it. */
    private Variable upTo(WorkedRow row, Symbol symbol, Drag.Source source, double place) {
        double sign = source == Drag.Source.BELOW ? -1 : 1;
        double whole = 0;
        Map<List<Interval>, Drag> cut = new LinkedHashMap<>();
        for (Drag drag : drags) {
            double before = drag.source() == source && drag.force() != 0 ? drag.lengthBefore(place) : 0;
            if (before > Interval.lengthOf(drag.along()) - Vector.HAIR) {
                whole += drag.force();
            } else if (before > Vector.HAIR) {
                cut.merge(
                        drag.along(),
                        drag,
                        (one, other) -> new Drag(
                                source, Optional.empty(), one.along(), one.place(), one.force() + other.force()));
            }
        }
        List<Expr> terms = new ArrayList<>(whole == 0 ? List.of() : List.of(Symbols.valued(symbol, sign * whole)));
        for (Drag drag : cut.values()) {
            terms.add(Symbols.valued(symbol, sign * drag.force())
                    .times(Symbols.valued(Symbols.WALL_LENGTH, drag.lengthBefore(place)))
                    .over(Symbols.valued(Symbols.WALL_LENGTH, Interval.lengthOf(drag.along()))));
        }
        return row.workWithNumbers(symbol, Symbols.sum(symbol, terms));
    }
}
