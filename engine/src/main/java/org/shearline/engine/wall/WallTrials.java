package org.shearline.engine.wall;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shearline.api.calc.Workbook;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LateralLoad;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.Loads;
import org.shearline.api.model.Model;
import org.shearline.api.model.PlanPoint;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.rules.Combinations;
import org.shearline.engine.wall.shear.Deflection;

/** Designs walls on paper that is thrown away, for a distribution that needs their capacity or stiffness first. */
public final class WallTrials {
    private static final PlanPoint NOWHERE = new PlanPoint(Quantity.feet(0), Quantity.feet(0));
    private static final Loads NO_LOADS = Loads.builder().build();

    private record Trial(Wall shape, boolean sharesLine, LoadKind load, Quantity shear, String name) {}

    private final Map<Trial, Optional<Variable>> known = new HashMap<>();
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
        return value(wall, load, Quantity.pounds(0), "capacity");
    }

    /** The deflection under a shear, with nothing from above and no dead load; nothing if it cannot be found. */
    public Optional<Variable> deflection(PlacedWall wall, LoadKind load, Quantity shear) {
        return value(wall, load, shear, "deflection");
    }

    /** What the model lacks for a wall's deflection, by the names of its keys. */
    public List<String> missingForDeflection(Wall wall) {
        return Deflection.missing(wall, assemblies.of(wall).assembly());
    }

    /** Large buildings repeat a few walls many times, and only an override tells like walls apart. */
    private Optional<Variable> value(PlacedWall placed, LoadKind load, Quantity shear, String name) {
        Wall wall = placed.wall();
        boolean overridden =
                model.overrides().stream().anyMatch(override -> override.id().startsWith(wall.id() + "."));
        Wall shape = wall.toBuilder()
                .id(overridden ? wall.id() : "")
                .level("")
                .at(NOWHERE)
                .angle(Quantity.of(0, Unit.DEGREE))
                .loads(NO_LOADS)
                .build();
        return known.computeIfAbsent(
                new Trial(shape, placed.placement().sharesLine(), load, shear, name),
                trial -> design(placed, load, shear, name));
    }

    private Optional<Variable> design(PlacedWall placed, LoadKind load, Quantity shear, String name) {
        LateralLoad lateral = LateralLoad.of(shear, Combinations.levelOf(WallLoad.deflectionMethod(load)));
        Loads loads = (load == LoadKind.SEISMIC
                        ? Loads.builder().seismic(lateral)
                        : Loads.builder().wind(lateral))
                .build();
        Wall wall = placed.wall().toBuilder().loads(loads).build();
        Placement alone = new Placement(
                List.of(), Optional.empty(), true, placed.placement().sharesLine(), Optional.empty());
        Workbook workbook = new Workbook(model);
        new WallDesign(
                        workbook.element(wall.id(), "", "", ""),
                        new PlacedWall(wall, placed.index(), alone),
                        assemblies.of(wall),
                        criteria,
                        List.of())
                .run();
        return workbook.variable(wall.id() + "." + load.label() + "." + name);
    }
}
