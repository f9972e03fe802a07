package org.shearline.engine.mechanics.building;

import static org.shearline.api.math.Expr.constant;
import static org.shearline.api.units.Measure.BUILDING_MOMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.loads.LoadPattern;

/** The shear and torque that one load puts through a rigid story, from its own level and all above. */
final class StoryForces {
    private static final Symbol SHEAR =
            Symbol.of("V_s", Measure.BUILDING_FORCE, "Story shear along x or y, at strength level");
    static final Symbol TORQUE =
            Symbol.of("M_t", BUILDING_MOMENT, "Torque about the center of rigidity, counterclockwise");

    private static final Symbol INHERENT =
            Symbol.of("M_0", BUILDING_MOMENT, "Torque of the forces along x or y, where they act");
    private static final Symbol PER_SHIFT =
            Symbol.of("M_e", BUILDING_MOMENT, "Torque of those forces if each moved by its level's whole size");
    private static final Symbol IN_CASE =
            Symbol.of("V_k", Measure.BUILDING_FORCE, "Story shear along x or y in one load case");

    /** The story's actions in one load case. */
    record Case(LoadPattern pattern, Expr alongX, Expr alongY, Expr torqueFormula) {
        Expr shearFormula(Axis axis) {
            return axis == Axis.X ? alongX : alongY;
        }

        /** The story shear itself, if the case takes all of it. */
        Variable along(Axis axis) {
            return shearFormula(axis) instanceof Variable whole ? whole : inCase(axis);
        }

        Variable inCase(Axis axis) {
            return Variable.of(IN_CASE.at(axis.label()), shearFormula(axis));
        }

        /** Prints the torque as a step. */
        void workTorque(Sheet sheet, String title) {
            sheet.step("caseTorque", TORQUE, title, torqueFormula, Symbols.STATICS);
        }

        Variable torque() {
            return Variable.of(TORQUE, torqueFormula);
        }
    }

    private record Actions(Variable shear, Variable inherent, Variable perShift, Expr perShiftFormula) {}

    private final BuildingLoad load;
    private final Actions alongX;
    private final Actions alongY;

    /**
     * Sums the level forces.
     *
     * @param stories this story and those above it
     * @param amplification the factor, if there is one, on a level's accidental torsion
     */
    StoryForces(
            Sheet sheet,
            RigidPlan plan,
            List<Story> stories,
            BuildingLoad load,
            BiFunction<Story, Axis, Optional<Variable>> amplification) {
        this.load = load;
        alongX = actions(sheet, plan, stories, Axis.X, amplification);
        alongY = actions(sheet, plan, stories, Axis.Y, amplification);
    }

    private Actions actions(
            Sheet sheet,
            RigidPlan plan,
            List<Story> stories,
            Axis axis,
            BiFunction<Story, Axis, Optional<Variable>> amplification) {
        Axis across = axis.other();
        List<Expr> forces = new ArrayList<>();
        List<Expr> torques = new ArrayList<>();
        List<Expr> shifted = new ArrayList<>();
        for (Story story : stories) {
            Variable force = Variable.of(
                    PlanSymbols.LEVEL_FORCE.at(story.id()),
                    load.on(story.number(), axis).force());
            Variable place = Centroid.resultant(story, load, axis);
            Expr whole = force.times(Variable.of(
                    PlanSymbols.SIZE.at(story.id()),
                    Vector.length(story.outline().size(across))));
            forces.add(force);
            torques.add(force.times(
                    axis == Axis.Y
                            ? place.minus(plan.center(across))
                            : plan.center(across).minus(place)));
            shifted.add(amplification
                    .apply(story, axis)
                    .map(factor ->
                            Variable.of(factor.symbol().at(story.id()), factor).times(whole))
                    .orElse(whole));
        }
        boolean amplified = stories.stream()
                .anyMatch(story -> amplification.apply(story, axis).isPresent());
        Sheet scope = sheet.scope(axis.label());
        String label = axis.label();
        return new Actions(
                scope.step(
                        "storyShear", SHEAR.at(label), "Story shear along " + label, Expr.sum(forces), Symbols.STATICS),
                scope.step("torque", INHERENT.at(label), "Its torque", Expr.sum(torques), Symbols.STATICS),
                scope.step(
                        "torquePerShift",
                        PER_SHIFT.at(label),
                        "Its torque for each unit of eccentricity"
                                + (amplified ? ", with the amplifications worked under seismic torsion" : ""),
                        Expr.sum(shifted),
                        load.patternReference()),
                Expr.sum(shifted));
    }

    List<Case> cases() {
        return cases(Actions::perShift);
    }

    /** The same, with the accidental torque written out, for forces whose steps are not printed. */
    List<Case> casesInFull() {
        return cases(Actions::perShiftFormula);
    }

    private List<Case> cases(Function<Actions, Expr> perShift) {
        return load.patterns().stream()
                .map(pattern -> new Case(
                        pattern,
                        scaled(pattern.factorX(), alongX.shear()),
                        scaled(pattern.factorY(), alongY.shear()),
                        Expr.sum(Stream.of(Axis.values())
                                .filter(axis -> pattern.factor(axis) != 0)
                                .map(axis -> torque(pattern, axis, perShift))
                                .toList())))
                .toList();
    }

    private static Expr scaled(double factor, Expr whole) {
        return factor == 1 ? whole : constant(factor).times(whole);
    }

    /** Moving a force along x toward +y turns the story clockwise. */
    private Expr torque(LoadPattern pattern, Axis axis, Function<Actions, Expr> perShift) {
        Actions actions = axis == Axis.X ? alongX : alongY;
        double shift = axis == Axis.X ? -pattern.shift(axis) : pattern.shift(axis);
        Expr moved = constant(Math.abs(shift)).times(perShift.apply(actions));
        Expr whole = shift == 0 ? actions.inherent() : actions.inherent().plus(shift > 0 ? moved : moved.negated());
        return scaled(pattern.factor(axis), whole);
    }
}
