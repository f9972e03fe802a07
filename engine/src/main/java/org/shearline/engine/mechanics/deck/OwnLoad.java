package org.shearline.engine.mechanics.deck;

import static org.shearline.api.math.Expr.constant;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.loads.Spread;
import org.shearline.engine.rules.tables.WorkedRow;

/**
 * A level's own force along one axis, as it acts in one load case. A case moves the force by tilting its spread, so
 * that it grows evenly across the plan and keeps its total.
 *
 * @param factor the share of the force that acts, with its sign
 * @param eccentricity how far the force is moved from its centroid, in meters
 */
public record OwnLoad(LoadMap map, Resultant.Place place, Variable force, double factor, double eccentricity) {
    public static final Symbol FACTOR = Symbol.of("f", Measure.FACTOR, "Share of the force that acts in a load case");
    public static final Symbol ECCENTRICITY = Symbol.of("e_k", Measure.LENGTH, "How far a load case moves the force");
    static final Symbol PART = Resultant.symbol(Spread.Basis.FORCE).at("t");
    private static final Symbol IN_CASE =
            Symbol.of("P_k", Measure.FORCE, "A part of a level's force, in one load case");
    static final Symbol MOMENT =
            Symbol.of("M_P", Measure.MOMENT, "Moment of a part of a level's force about a place (0)");

    /** A lot's force in this case, and its moment about a place, which is worked when it is asked for. */
    public record Worked(Variable force, DoubleFunction<Variable> momentAbout) {}

    public Axis axis() {
        return map.plan().axis();
    }

    public Worked work(WorkedRow row, Lot lot) {
        Variable amount = Resultant.amount(row, map.basis(), lot);
        Variable plain = map.basis() == Spread.Basis.FORCE
                ? amount
                : row.work(
                        PART,
                        row.common(force)
                                .times(amount)
                                .over(row.common(Symbols.valued(
                                        amount.symbol().general(), map.whole().total()))));
        Axis across = axis().other();
        Supplier<Variable> centroid = Suppliers.memoize(() -> row.show(Symbols.place(across, "t", lot.centroid())));
        Expr acting =
                factor == 1 ? plain : row.common(Symbols.valued(FACTOR, factor)).times(plain);
        Optional<Expr> tilt = eccentricity == 0
                ? Optional.empty()
                : Optional.of(row.show(Symbols.valued(ECCENTRICITY, eccentricity))
                        .over(row.common(place.radius()).pow(2)));
        Variable inCase = factor == 1 && tilt.isEmpty()
                ? plain
                : row.work(
                        IN_CASE,
                        tilt.map(slope -> acting.times(constant(1)
                                        .plus(slope.times(centroid.get().minus(row.common(place.centroid()))))))
                                .orElse(acting));
        return new Worked(inCase, about -> {
            Expr moment = inCase.times(centroid.get().minus(row.show(Symbols.place(across, "0", about))));
            // A tilted part has its centroid moved too.
            return row.work(
                    MOMENT,
                    tilt.map(slope -> moment.plus(acting.times(slope)
                                    .times(row.show(Symbols.valued(Resultant.RADIUS.at("t"), lot.radius()))
                                            .pow(2))))
                            .orElse(moment));
        });
    }

    /** A lot's force, for searching a diagram. Whatever the search finds is then worked by {@link #work}. */
    double force(Lot lot) {
        return lot.integral(intensity());
    }

    /** Likewise its moment about a place. */
    double moment(Lot lot, double about) {
        DoubleUnaryOperator intensity = intensity();
        return lot.integral(at -> intensity.applyAsDouble(at) * (at - about));
    }

    private DoubleUnaryOperator intensity() {
        double radius = place.radius().base();
        double centroid = place.centroid().base();
        double slope = eccentricity == 0 ? 0 : eccentricity / (radius * radius);
        double mean = factor * force.base() / map.whole().total();
        return at -> mean * (1 + slope * (at - centroid));
    }
}
