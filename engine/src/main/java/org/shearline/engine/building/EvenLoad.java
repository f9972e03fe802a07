package org.shearline.engine.building;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.DiaphragmLoad;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;

/**
 * An even load along a bay that gives no less shear or moment than the real one.
 *
 * @param tip on an overhang, the shear of the walls that stand on it, taken at its free edge
 */
record EvenLoad(Variable reaction, Variable moment, Expr formula, Optional<Variable> tip) {
    static final Symbol SPAN = Symbol.of("L_d", Measure.LENGTH, "Span of a diaphragm");
    static final Symbol REACTION = Symbol.of("R", Measure.FORCE, "Larger reaction of a diaphragm span");
    static final Symbol MOMENT = Symbol.of("M_d", Measure.MOMENT, "Largest moment in a diaphragm span");
    static final Symbol SYMBOL = Symbol.of("w", Measure.LINE_LOAD, "Even load along a diaphragm");

    private static final Symbol TIP = Symbol.of("P_tip", Measure.FORCE, "Force at the free edge of a cantilever");

    /** The moment is sampled this often along a span, and under each point load. */
    private static final int SAMPLES = 40;

    /** Further than any plan reaches, in meters. */
    private static final double FAR = 1e7;

    /** The bays are all those of the level in this direction. */
    static EvenLoad on(Bay bay, List<Bay> bays, Loading loading) {
        if (bay.isSimple()) {
            return onSpan(bay, bays, loading);
        }
        double root = bay.root().orElseThrow();
        Interval reach = reach(bay);
        double tip = loading.points(reach.from(), reach.to(), place -> 1);
        return of(
                bay,
                loading.spread(reach.from(), reach.to(), place -> 1),
                loading.spread(reach.from(), reach.to(), place -> Math.abs(place - root)),
                tip > 0 ? Optional.of(PlanSymbols.force(TIP, tip)) : Optional.empty());
    }

    private static Interval reach(Bay overhang) {
        return overhang.root().orElseThrow() == overhang.from()
                ? new Interval(overhang.from(), FAR)
                : new Interval(-FAR, overhang.to());
    }

    /** An overhang's moment adds to the shear at its end of the span. The relief that it gives elsewhere is ignored. */
    private static EvenLoad onSpan(Bay bay, List<Bay> bays, Loading loading) {
        double right = loading.sum(bay.from(), bay.to(), place -> (place - bay.from()) / bay.length());
        double left = loading.sum(bay.from(), bay.to(), place -> 1) - right;
        double sagging = Stream.concat(
                        IntStream.rangeClosed(0, SAMPLES).mapToObj(i -> bay.from() + bay.length() * i / SAMPLES),
                        loading.transfers().stream()
                                .map(Spans.PointLoad::position)
                                .filter(place -> bay.from() < place && place < bay.to()))
                .mapToDouble(at -> left * (at - bay.from()) - loading.sum(bay.from(), at, place -> at - place))
                .max()
                .orElseThrow();
        double atLeft = overhangMoment(bay.from(), bays, loading);
        double atRight = overhangMoment(bay.to(), bays, loading);
        return of(
                bay,
                Math.max(left + atLeft / bay.length(), right + atRight / bay.length()),
                Math.max(sagging, Math.max(atLeft, atRight)),
                Optional.empty());
    }

    private static double overhangMoment(double support, List<Bay> bays, Loading loading) {
        return bays.stream()
                .filter(bay -> bay.root().equals(Optional.of(support)))
                .map(EvenLoad::reach)
                .mapToDouble(reach -> loading.sum(reach.from(), reach.to(), place -> Math.abs(place - support)))
                .sum();
    }

    private static EvenLoad of(Bay bay, double newtons, double newtonMeters, Optional<Variable> tip) {
        Variable span = Variable.of(SPAN, Vector.length(bay.length()));
        Variable reaction = PlanSymbols.force(REACTION, bay.share() * newtons);
        Variable moment = Variable.of(
                MOMENT, Quantity.of(bay.share() * newtonMeters / Unit.KILONEWTON_METER.size(), Unit.KILONEWTON_METER));
        Expr formula = Expr.max(
                (bay.isSimple() ? Expr.constant(2).times(reaction) : reaction).over(span),
                Expr.constant(bay.isSimple() ? 8 : 2).times(moment).over(span.pow(2)));
        return new EvenLoad(reaction, moment, formula, tip);
    }

    Variable value() {
        return Variable.of(SYMBOL, formula);
    }

    DiaphragmLoad at(LoadLevel level) {
        DiaphragmLoad.Builder load =
                DiaphragmLoad.builder().lineLoad(value().to(Unit.PLF)).level(level);
        tip.ifPresent(force -> load.tipLoad(force.to(Unit.POUND)));
        return load.build();
    }
}
