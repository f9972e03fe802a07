package org.shearline.engine.mechanics.building;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Unit;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.mechanics.structure.PlanWall;
import org.shearline.engine.mechanics.structure.Structure;
import org.shearline.engine.mechanics.wall.PlacedWall;
import org.shearline.engine.mechanics.wall.TrialWorking;
import org.shearline.engine.mechanics.wall.WallTrials;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.tables.WorkedRow;

/** Tries each pier as a wall of its own, so that a segment has the same share however its wall is drawn. */
final class PierTrials {
    private final WallTrials trials;
    private final Structure structure;
    private final IdentityHashMap<TrialWorking, Pier> firstTried = new IdentityHashMap<>();

    PierTrials(WallTrials trials, Structure structure) {
        this.trials = trials;
        this.structure = structure;
    }

    static PlacedWall alone(PlanWall wall) {
        return PlacedWall.forTrial(wall.wall(), wall.index(), false);
    }

    private static Wall.Builder shape(Pier pier) {
        Wall.Builder wall = pier.wall().wall().toBuilder();
        return pier.span().segment()
                ? wall.length(Vector.length(Math.rint(pier.edge().length() * 1e12) / 1e12))
                        .openings(List.of())
                : wall;
    }

    /** Nothing if the pier's method does not apply to it. */
    Optional<WallTrials.Rating> rating(Pier pier, LoadKind load, boolean sharesByCapacity) {
        return trials.rating(
                PlacedWall.forTrial(shape(pier).build(), pier.wall().index(), sharesByCapacity), load);
    }

    /** Its part of the stiffness that its wall is given, by capacity. */
    Optional<Variable> givenStiffness(Pier pier, LoadKind load) {
        return pier.wall().wall().stiffness().map(given -> {
            List<Pier> piers = structure.piers(pier.wall());
            ToDoubleFunction<Pier> capacity =
                    each -> rating(each, load, true).orElseThrow().capacity().base();
            double share = piers.size() == 1
                    ? 1
                    : capacity.applyAsDouble(pier)
                            / piers.stream().mapToDouble(capacity).sum();
            return Variable.of(Symbols.STIFFNESS, given.times(share));
        });
    }

    private PlacedWall flexing(Pier pier, LoadKind load) {
        Wall.Builder wall = shape(pier);
        givenStiffness(pier, load).ifPresent(stiffness -> wall.stiffness(stiffness.to(Unit.KIP_PER_INCH)));
        return PlacedWall.forTrial(wall.build(), pier.wall().index(), false);
    }

    /** Its deflection in meters under a shear in newtons. */
    DoubleUnaryOperator curve(Pier pier, LoadKind load) {
        PlacedWall wall = flexing(pier, load);
        return force -> trials.deflection(wall, load, Symbols.valued(PlanSymbols.WALL_SHEAR, force))
                .orElseThrow()
                .base();
    }

    /** What the model lacks for a pier's deflection, by the names of its keys. */
    List<String> missing(Pier pier) {
        return pier.wall().wall().stiffness().isPresent()
                ? List.of()
                : trials.missingForDeflection(pier.wall().wall());
    }

    boolean canDeflect(Pier pier, LoadKind load) {
        return missing(pier).isEmpty() && rating(pier, load, false).isPresent();
    }

    /** Shows a pier's deflection under a shear, and prints its steps unless those of a like pier have been. */
    Variable deflection(Sheet sheet, WorkedRow row, Pier pier, LoadKind load, Variable shear, String under) {
        TrialWorking trial = trials.working(flexing(pier, load), load, shear).orElseThrow();
        if (!firstTried.containsKey(trial)) {
            firstTried.put(trial, pier);
            String segment =
                    pier.span().number() == 0 ? "" : ".segment" + pier.span().number();
            trial.print(sheet.section("Deflection of wall " + pier.name() + " " + under)
                    .scope("wall." + pier.wall().id() + segment + ".trial"));
        }
        row.words("Worked as", Objects.requireNonNull(firstTried.get(trial)).name());
        return row.show(trial.deflection());
    }

    /** Gives hosts the trial of a wall of several piers as a whole, at its capacity. It decides nothing. */
    void recordWhole(Sheet sheet, PlanWall wall, LoadKind load) {
        trials.rating(alone(wall), load)
                .flatMap(rating -> trials.working(alone(wall), load, rating.capacity()))
                .ifPresent(trial -> trial.record(sheet.scope("wall." + wall.id() + ".trial")));
    }
}
