package org.shearline.engine.standards.ti809;

import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Evaluation;
import org.shearline.api.model.Performance;
import org.shearline.api.units.Dimension;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;

/**
 * States an evaluation's strength and demand, each as a whole force or moment.
 *
 * @param breadth the length over which a unit shear acts
 */
record Actions(Sheet sheet, Evaluation evaluation, Optional<Variable> breadth) {
    private static final double PHI = 0.65;
    private static final double OVER_ALLOWABLE = 1.5;
    private static final double USUAL_MOST_J = 2;
    private static final double USUAL_MOST_C1 = 1.5;

    /** The strength that the evaluation's kind of acceptance uses, if the model gives one. */
    Optional<Variable> strength() {
        Optional<Variable> nominal =
                evaluation.nominalStrength().map(value -> given("nominalStrength", "n", "Nominal strength", value));
        return switch (evaluation.acceptance()) {
            case DEFORMATION_CONTROLLED ->
                nominal.map(value -> worked("expectedStrength", "CE", "Expected strength", value, Ti809.STRENGTHS))
                        .or(() -> evaluation
                                .expectedStrength()
                                .map(value -> given("expectedStrength", "CE", "Expected strength", value)));
            case FORCE_CONTROLLED ->
                nominal.map(value -> worked(
                                "lowerBoundStrength", "CL", "Lower-bound strength", factored(value), Ti809.STRENGTHS))
                        .or(() -> evaluation
                                .lowerBoundStrength()
                                .map(value -> given("lowerBoundStrength", "CL", "Lower-bound strength", value)));
            case DESIGN_STRENGTH ->
                nominal.map(this::factored)
                        .or(() -> evaluation.allowableStrength().map(this::raised))
                        .map(formula -> worked("designStrength", "d", "Design strength", formula, Ti809.STRENGTHS));
        };
    }

    private Expr factored(Variable nominal) {
        Symbol phi = Symbol.of("φ", Measure.FACTOR, "Resistance factor");
        return sheet.lookup("phi", phi, "Resistance factor", Quantity.number(PHI), Ti809.STRENGTHS, Text.EMPTY)
                .times(nominal);
    }

    private Expr raised(Quantity allowable) {
        sheet.note(
                Note.Kind.ASSUMPTION,
                Text.plain(
                        "The allowable shear is an approved value that includes the one-third increase for wind or earthquake."));
        return Expr.constant(OVER_ALLOWABLE).times(given("allowableStrength", "a", "Allowable strength", allowable));
    }

    /** The whole demand, if the model gives it or its parts. */
    Optional<Variable> demand() {
        return switch (evaluation.acceptance()) {
            case DEFORMATION_CONTROLLED -> demand("UD", "Deformation-controlled demand", this::deformationControlled);
            case FORCE_CONTROLLED -> demand("UF", "Force-controlled demand", this::forceControlled);
            case DESIGN_STRENGTH -> evaluation.demand().map(value -> given("demand", "u", "Factored demand", value));
        };
    }

    private record Combination(Expr formula, Reference reference) {}

    private Optional<Variable> demand(String subscript, String title, Function<Variable, Combination> rule) {
        return evaluation
                .seismicDemand()
                .map(value -> rule.apply(given("seismicDemand", "E", "Seismic demand", value)))
                .map(sum -> worked("demand", subscript, title, sum.formula(), sum.reference()))
                .or(() -> evaluation.demand().map(value -> given("demand", subscript, title, value)));
    }

    private Combination deformationControlled(Variable seismic) {
        return new Combination(
                withGravity(seismic),
                Ti809.PUBLICATION
                        .at("Eq. 6-2")
                        .unconfirmed("The demand is taken as the sum of the gravity and seismic actions."));
    }

    private Combination forceControlled(Variable seismic) {
        Variable c1 = factor("C1", "C_1", "Factor for inelastic displacement", evaluation.c1());
        Expr divisor = c1.times(factor("C2", "C_2", "Factor for hysteresis", evaluation.c2()))
                .times(factor("C3", "C_3", "Factor for second-order effects", evaluation.c3()));
        Reference equation = Ti809.analysis(evaluation.j().isEmpty() ? "Eq. 6-4b" : "Eq. 6-4a");
        if (c1.exceeds(Expr.constant(USUAL_MOST_C1))) {
            sheet.note(
                    Note.Kind.WARNING,
                    Text.of("{} is more than 1.5.", Text.equation(c1)),
                    equation.unconfirmed("C1 is understood to be at most 1.5, its value at the shortest periods."));
        }
        if (evaluation.j().isEmpty()) {
            return new Combination(withGravity(seismic.over(divisor)), equation);
        }
        Variable j = factor("J", "J", "Force-delivery factor", evaluation.j());
        sheet.note(
                Note.Kind.ASSUMPTION,
                Text.of("{} applies because a yielding element delivers the force.", j.symbol()),
                equation);
        if (j.exceeds(Expr.constant(USUAL_MOST_J))) {
            sheet.note(
                    Note.Kind.WARNING,
                    Text.of("{} is more than 2.", Text.equation(j)),
                    equation.unconfirmed("FEMA 273, on which the document draws, is understood to limit J to 2."));
        }
        if (evaluation.performance().equals(Optional.of(Performance.IO)) && j.exceeds(Expr.constant(1))) {
            sheet.note(
                    Note.Kind.WARNING,
                    Text.of("{} is more than 1 at immediate occupancy, where little yields.", Text.equation(j)),
                    equation.unconfirmed("FEMA 356 is understood to take J as 1 for immediate occupancy."));
        }
        return new Combination(withGravity(seismic.over(divisor.times(j))), equation);
    }

    private Variable factor(String id, String spelling, String title, Optional<Double> value) {
        return sheet.input(
                id, Symbol.of(spelling, Measure.FACTOR, title), title, value.map(Quantity::number), Quantity.number(1));
    }

    private Expr withGravity(Expr seismic) {
        if (evaluation.gravityDemand().isEmpty()) {
            sheet.note(Note.Kind.ASSUMPTION, Text.plain("No action of gravity adds to the seismic one."));
            return seismic;
        }
        return given(
                        "gravityDemand",
                        "G",
                        "Gravity demand",
                        evaluation.gravityDemand().get())
                .plus(seismic);
    }

    private Variable given(String id, String subscript, String title, Quantity value) {
        if (!value.dimension().equals(Measure.LINE_LOAD.dimension())) {
            return sheet.input(id, symbol("Q_" + subscript, title, value.dimension()), title, value);
        }
        String unitTitle = title + " per length";
        Variable unit = sheet.input(
                id + "PerLength", Symbol.of("q_" + subscript, Measure.LINE_LOAD, unitTitle), unitTitle, value);
        return worked(id, subscript, title, unit.times(breadth.orElseThrow()), Reference.principle("Statics"));
    }

    private Variable worked(String id, String subscript, String title, Expr formula, Reference reference) {
        return sheet.step(id, symbol("Q_" + subscript, title, formula.dimension()), title, formula, reference);
    }

    /** The symbol of a force or of a moment. */
    static Symbol symbol(String spelling, String meaning, Dimension dimension) {
        return Symbol.of(
                spelling, dimension.equals(Measure.MOMENT.dimension()) ? Measure.MOMENT : Measure.FORCE, meaning);
    }
}
