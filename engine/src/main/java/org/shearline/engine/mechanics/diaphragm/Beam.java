package org.shearline.engine.mechanics.diaphragm;

import static org.shearline.api.math.Expr.constant;

import java.util.Optional;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.DiaphragmSupport;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;

/** The statics of a span. Places are measured from the left support, or from the support of a cantilever. */
record Beam(boolean cantilever, Variable span, Variable depth) {
    private static final Symbol SPAN = Symbol.of("L", Measure.LENGTH, "Span of a diaphragm, across the load");
    private static final Symbol DEPTH = Symbol.of("W", Measure.LENGTH, "Depth of a diaphragm, along the load");

    /** A line load over the whole span, and a force at the free edge of a cantilever. */
    record Loading(Variable line, Optional<Variable> tip) {}

    /** States the span and the depth. */
    static Beam of(Sheet sheet, Diaphragm diaphragm, Optional<Text> origin) {
        boolean cantilever = diaphragm.support() == DiaphragmSupport.CANTILEVER;
        return new Beam(
                cantilever,
                state(sheet, "span", SPAN, cantilever ? "Length of the cantilever" : "Span", diaphragm.span(), origin),
                state(sheet, "depth", DEPTH, "Depth", diaphragm.depth(), origin));
    }

    /** States a value as the model's own, or as one that is carried from its origin. */
    private static Variable state(
            Sheet sheet, String id, Symbol symbol, String title, Quantity value, Optional<Text> origin) {
        return origin.map(from -> sheet.carried(id, symbol, title, Variable.of(symbol, value), from))
                .orElseGet(() -> sheet.input(id, symbol, title, value));
    }

    /** The shear at a support. */
    Expr reaction(Loading load) {
        Expr whole = load.line().times(span);
        return cantilever ? load.tip().map(whole::plus).orElse(whole) : whole.over(constant(2));
    }

    Expr largestMoment(Loading load) {
        return cantilever
                ? cantileverMoment(load, span)
                : load.line().times(span.pow(2)).over(constant(8));
    }

    /** The unit shear at a support from a line load alone. */
    Expr unitShear(Variable line) {
        return line.times(span).over(cantilever ? depth : constant(2).times(depth));
    }

    /** The moment at a place, over the depth. */
    Expr chordForce(Loading load, Expr x) {
        return cantilever
                ? cantileverMoment(load, span.minus(x)).over(depth)
                : load.line().times(x).times(span.minus(x)).over(constant(2).times(depth));
    }

    private static Expr cantileverMoment(Loading load, Expr arm) {
        Expr ofLine = load.line().times(arm.pow(2)).over(constant(2));
        return load.tip().map(tip -> ofLine.plus(tip.times(arm))).orElse(ofLine);
    }
}
