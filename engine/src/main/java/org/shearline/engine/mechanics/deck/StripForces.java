package org.shearline.engine.mechanics.deck;

import static org.shearline.api.math.Expr.constant;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Trapezoid;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;

/**
 * The forces in a strip of a bay beside an opening. The strips share by depth the shear that passes the opening, each
 * carries its own load to its ends, and each bends about its middle. A prong of a cantilever shares nothing, and
 * bends about its root.
 *
 * @param along the stretch across the force that it spans
 * @param rootMoment that of a prong
 */
public record StripForces(
        Diagram diagram,
        Interval along,
        Variable passing,
        Variable totalDepth,
        Variable reaction,
        Variable depth,
        Optional<Variable> rootMoment) {
    private static final Symbol PASSING = Symbol.of("V_m", Measure.FORCE, "Mean shear in a bay along an opening");
    private static final Symbol TOTAL_DEPTH =
            Symbol.of("ΣW_o", Measure.LENGTH, "Depth of all the strips beside an opening");
    private static final Symbol REACTION =
            Symbol.of("R_o", Measure.FORCE, "Larger reaction of a strip to the load on it alone");
    private static final Symbol MOMENT =
            Symbol.of("M_p", Measure.MOMENT, "Moment at the root of a prong of a cantilever");
    private static final Symbol DEPTH = Symbol.of("W_o", Measure.LENGTH, "Depth of a strip beside an opening");
    private static final Symbol LENGTH =
            Symbol.of("L_o", Measure.LENGTH, "Length of an opening in a deck, across the force");

    static StripForces of(Diagram diagram, List<Trapezoid> strip) {
        Bay bay = diagram.bay();
        Interval own = Interval.around(strip.stream().map(Trapezoid::across).toList());
        Interval all =
                Interval.around(bay.cells().stream().map(Trapezoid::across).toList());
        // A strip that reaches the band of a run is taken to go on to the run.
        Interval along = new Interval(
                own.from() < all.from() + Vector.HAIR ? bay.across().from() : own.from(),
                own.to() > all.to() - Vector.HAIR ? bay.across().to() : own.to());
        double total = bay.cells().stream()
                .map(Trapezoid::across)
                .filter(own::overlaps)
                .map(own::intersection)
                .flatMap(part -> Stream.of(diagram.at(part.from(), 1), diagram.at(part.to(), -1)))
                .mapToDouble(Diagram.Section::depth)
                .min()
                .orElseThrow();
        double depth = strip.stream()
                .mapToDouble(
                        cell -> Math.min(cell.first().length(), cell.second().length()))
                .min()
                .orElseThrow();
        Optional<Diagram.Load> onProng = bay.prong(strip)
                .map(cells -> bay.low().isPresent()
                        ? diagram.on(cells, new Interval(along.from(), Interval.EVERYWHERE.to()), along.from())
                        : diagram.on(cells, new Interval(Interval.EVERYWHERE.from(), along.to()), along.to()));
        return new StripForces(
                diagram,
                along,
                Symbols.valued(PASSING, onProng.isPresent() ? 0 : Math.abs(diagram.meanShear(along))),
                Symbols.valued(TOTAL_DEPTH, total),
                Symbols.valued(
                        REACTION,
                        onProng.map(load -> Math.abs(load.force())).orElseGet(() -> reaction(diagram, strip, along))),
                Symbols.valued(DEPTH, Math.max(depth, Quantity.inches(1).base())),
                onProng.map(load -> Symbols.valued(MOMENT, Math.abs(load.moment()))));
    }

    /** The larger of a simple span's two. */
    private static double reaction(Diagram diagram, List<Trapezoid> strip, Interval along) {
        Diagram.Load load = diagram.on(strip, along, along.from());
        double high = load.moment() / along.length();
        return Math.max(Math.abs(high), Math.abs(load.force() - high));
    }

    /** The sections at which its corner force adds to the bay's chords. At a prong's root it is the whole chord force. */
    List<Diagram.Section> corners() {
        List<Diagram.Section> ends = List.of(diagram.at(along.from(), 1), diagram.at(along.to(), -1));
        return rootMoment.isEmpty()
                ? ends
                : List.of(ends.get(diagram.bay().low().isPresent() ? 1 : 0));
    }

    public Variable length() {
        return Symbols.valued(LENGTH, along.length());
    }

    /** At its end. */
    public Expr unitShear() {
        return passing.over(totalDepth).plus(reaction.over(depth));
    }

    /** Its moment at the opening's corner, over its depth. Its own load gives a fixed end no more than R L / 4. */
    public Expr cornerForce() {
        if (rootMoment.isPresent()) {
            return rootMoment.get().over(depth);
        }
        return passing.over(totalDepth)
                .plus(reaction.over(constant(2).times(depth)))
                .times(length())
                .over(constant(2));
    }
}
