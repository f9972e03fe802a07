package org.shearline.engine.mechanics.wall;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.calc.Workbook;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LateralLoad;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.model.Loads;
import org.shearline.api.model.Model;
import org.shearline.api.model.PlanPoint;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.mechanics.wall.shear.Deflection;

/** Designs walls on paper of their own, for a distribution that needs their capacity or stiffness first. */
public final class WallTrials {
    private static final PlanPoint NOWHERE = new PlanPoint(Quantity.feet(0), Quantity.feet(0));
    private static final Loads NO_LOADS = Loads.builder().build();

    /** Large buildings repeat a few walls many times, and only an override tells like walls apart. */
    private record Shape(Wall wall, boolean sharesLine, LoadKind load) {}

    private record Loaded(Shape shape, Symbol symbol, double shear) {}

    private final Map<Shape, Optional<Variable>> capacities = new HashMap<>();
    private final Map<Loaded, Optional<Variable>> deflections = new HashMap<>();
    private final Map<Loaded, Optional<TrialWorking>> workings = new HashMap<>();
    private final Model model;
    private final WallCriteria criteria;
    private final RatedAssemblies assemblies;

    /** The criteria must write to the given workbook, and that to no report. */
    public WallTrials(Model model, Workbook scrap, WallCriteria criteria) {
        this.model = model;
        this.criteria = criteria;
        assemblies = new RatedAssemblies(scrap, criteria, model);
    }

    /** The design capacity, or nothing if the wall's method does not apply to it. */
    public Optional<Variable> capacity(PlacedWall wall, LoadKind load) {
        return capacities.computeIfAbsent(
                shape(wall, load),
                shape -> design(new Workbook(model), wall, load).capacity(load));
    }

    /** The deflection under a shear, with nothing from above and no dead load; nothing if it cannot be found. */
    public Optional<Variable> deflection(PlacedWall wall, LoadKind load, Variable shear) {
        return deflections.computeIfAbsent(
                loaded(wall, load, shear),
                key -> design(new Workbook(model), wall, load).deflection(load, shear));
    }

    /** That deflection, with its steps. */
    public Optional<TrialWorking> working(PlacedWall wall, LoadKind load, Variable shear) {
        return workings.computeIfAbsent(loaded(wall, load, shear), key -> {
            Workbook paper = new Workbook(model);
            return design(paper, wall, load)
                    .deflection(load, shear)
                    .map(found -> new TrialWorking(
                            paper.calculation().elements().get(0).section(), shear, found));
        });
    }

    /** What the model lacks for a wall's deflection, by the names of its keys. */
    public List<String> missingForDeflection(Wall wall) {
        return Deflection.missing(wall, assemblies.of(wall).assembly());
    }

    private Loaded loaded(PlacedWall wall, LoadKind load, Variable shear) {
        return new Loaded(shape(wall, load), shear.symbol(), shear.base());
    }

    private Shape shape(PlacedWall placed, LoadKind load) {
        Wall wall = placed.wall();
        boolean overridden =
                model.overrides().stream().anyMatch(override -> override.id().startsWith(wall.id() + "."));
        return new Shape(
                wall.toBuilder()
                        .id(overridden ? wall.id() : "")
                        .level("")
                        .at(NOWHERE)
                        .angle(Quantity.of(0, Unit.DEGREE))
                        .loads(NO_LOADS)
                        .build(),
                placed.placement().sharesLine(),
                load);
    }

    /** The wall is given its one load, at zero, since some limits hold under one load only. */
    private WallDesign design(Workbook paper, PlacedWall placed, LoadKind load) {
        LateralLoad zero = LateralLoad.of(Quantity.pounds(0), LoadLevel.STRENGTH);
        Loads loads = (load == LoadKind.SEISMIC
                        ? Loads.builder().seismic(zero)
                        : Loads.builder().wind(zero))
                .build();
        Wall wall = placed.wall().toBuilder().loads(loads).build();
        Placement alone = new Placement(
                List.of(), Optional.empty(), true, placed.placement().sharesLine(), Optional.empty());
        return new WallDesign(
                paper.element(wall.id(), "", "", ""),
                new PlacedWall(wall, placed.index(), alone),
                assemblies.of(wall),
                criteria,
                List.of());
    }
}
