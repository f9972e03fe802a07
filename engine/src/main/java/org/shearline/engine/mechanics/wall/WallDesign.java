package org.shearline.engine.mechanics.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Assembly;
import org.shearline.api.model.DeflectionEquation;
import org.shearline.api.model.Fastener;
import org.shearline.api.model.HoldDown;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.Wall;
import org.shearline.api.model.WallType;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.wall.path.CollectorForces;
import org.shearline.engine.mechanics.wall.path.DistributedUplift;
import org.shearline.engine.mechanics.wall.path.EndPosts;
import org.shearline.engine.mechanics.wall.path.HoldDowns;
import org.shearline.engine.mechanics.wall.path.LoadPath;
import org.shearline.engine.mechanics.wall.path.OpeningStraps;
import org.shearline.engine.mechanics.wall.path.PlateFastening;
import org.shearline.engine.mechanics.wall.shear.Deflection;
import org.shearline.engine.mechanics.wall.shear.Elevations;
import org.shearline.engine.mechanics.wall.shear.Level;
import org.shearline.engine.mechanics.wall.shear.LoadCase;
import org.shearline.engine.mechanics.wall.shear.Panel;
import org.shearline.engine.mechanics.wall.shear.ShearFlow;
import org.shearline.engine.mechanics.wall.shear.ShearFlow.PanelShear;
import org.shearline.engine.mechanics.wall.shear.ShearMethod;
import org.shearline.engine.mechanics.wall.shear.SheathingChoice;
import org.shearline.engine.mechanics.wall.shear.WallSheets;
import org.shearline.engine.mechanics.wall.shear.WallUnderDesign;
import org.shearline.engine.mechanics.wall.stack.EndForces;
import org.shearline.engine.mechanics.wall.stack.GravityLoads;
import org.shearline.engine.mechanics.wall.stack.Handover;
import org.shearline.engine.mechanics.wall.stack.Handover.Strip;
import org.shearline.engine.mechanics.wall.stack.InnerPosts;
import org.shearline.engine.mechanics.wall.stack.Overturning;
import org.shearline.engine.rules.Clause;
import org.shearline.engine.rules.Elevation;
import org.shearline.engine.rules.Segment;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.rules.Words;

/** Designs one wall: its limits, then under each load its shear, overturning, load path and deflection. */
final class WallDesign {
    private static final Symbol OFFSET =
            Symbol.of("e", Measure.SMALL_LENGTH, "Distance from a wall's end to its tie and post");
    private static final Symbol FLOOR_DEPTH = Symbol.of("h_f", Measure.LENGTH, "Depth of the floor between stories");
    private static final Symbol TIE_MOVEMENT =
            Symbol.of("Δ_r", Measure.SMALL_LENGTH, "Movement of a hold-down at its rated load");
    private static final Symbol SLACK =
            Symbol.of("Δ_s", Measure.SMALL_LENGTH, "Anchorage slack: shrinkage, crushing and oversize holes");
    private static final Symbol TIES = Symbol.of("n_h", Measure.COUNT, "Number of hold-downs");

    /** What the schedules and the wall below need. */
    record Result(
            Wall wall,
            Optional<Variable> holdDownCount,
            Optional<LoadPath.Entries> entries,
            Optional<Handover> handover) {}

    private final Wall wall;
    private final Placement placement;
    private final Assembly assembly;
    private final WallCriteria criteria;
    private final List<Handover> above;
    private final WallPages pages;
    private final WallNotes notes;
    private final WallUnderDesign design;
    private final EndPosts posts;
    private final HoldDowns holdDowns;
    private final GravityLoads gravity;
    private final Optional<Variable> floorDepth;
    private final List<WallFigure.Loaded> drawn = new ArrayList<>();
    private final Map<LoadKind, Handover.Lateral> handed = new EnumMap<>(LoadKind.class);

    WallDesign(
            Sheet sheet, PlacedWall placed, RatedAssemblies.Rated rated, WallCriteria criteria, List<Handover> above) {
        wall = placed.wall();
        placement = placed.placement();
        assembly = rated.assembly();
        this.criteria = criteria;
        this.above = above;
        pages = new WallPages(sheet, wall, placement, loads());
        Sheet inputs = pages.inputs;
        WallSheets sheets = pages.shared;
        notes = new WallNotes(sheets, wall, placement);
        WoodStandard standard = criteria.standard();
        Elevation elevation = Elevations.of(inputs, wall);
        Optional<Variable> offset = wall.holdDown()
                .offset()
                .filter(given -> given.value() > 0)
                .map(given -> inputs.scope("holdDown").input("offset", OFFSET, "From each end to the tie", given));
        floorDepth = placement
                .floorDepth()
                .map(given -> placement.shearSource().isPresent()
                        ? inputs.carried(
                                "floorDepth",
                                FLOOR_DEPTH,
                                "Depth of the floor",
                                Variable.of(FLOOR_DEPTH, given),
                                Text.plain("The story's height less the wall's"))
                        : inputs.input("floorDepth", FLOOR_DEPTH, "Depth of the floor below", given))
                .filter(depth -> depth.base() > 0);
        gravity = new GravityLoads(inputs, wall, assembly, elevation.span(), above);
        holdDowns = new HoldDowns(pages.holdDowns, sheets, standard, wall.holdDown(), elevation.height(), floorDepth);
        posts = new EndPosts(pages.posts, sheets, wall, assembly, elevation.height(), criteria.woodFactors());
        Optional<Variable> position =
                standard.holdDownPositionFactor(sheets.factors(), sheets.notes(), assembly, wall.holdDown());
        SheathingChoice choice = new SheathingChoice(
                assembly.id(),
                rated.sheathing(),
                loads().get(0),
                position,
                sheets.limits(),
                elevation.height(),
                wall.level().isPresent());
        design = new WallUnderDesign(
                wall,
                elevation,
                standard,
                choice,
                offset,
                deflection(),
                sheets,
                placement.sharesLine(),
                !above.isEmpty(),
                placed.findings());
    }

    /** The loads that are given or, if none is, all that the assembly has a capacity for. */
    private List<LoadKind> loads() {
        List<LoadKind> given = Arrays.stream(LoadKind.values())
                .filter(load -> wall.loads().lateral(load).isPresent())
                .toList();
        return !given.isEmpty()
                ? given
                : criteria.standard().loads().stream()
                        .filter(load -> assembly.designShear()
                                .map(shear -> shear.under(load).isPresent())
                                .orElse(true))
                        .toList();
    }

    private boolean isLoaded() {
        return wall.loads().lateral(loads().get(0)).isPresent();
    }

    private Optional<Deflection> deflection() {
        if (!Deflection.missing(wall, assembly).isEmpty()) {
            return Optional.empty();
        }
        HoldDown tie = wall.holdDown();
        Sheet scope = pages.holdDowns.scope("holdDown");
        Variable movement = scope.input(
                "deflection",
                TIE_MOVEMENT,
                "Hold-down movement at that load",
                tie.deflection().orElseThrow());
        Optional<Variable> slack = Optional.of(
                        scope.input("slack", SLACK, "Anchorage slack", tie.slack(), Quantity.inches(0)))
                .filter(given -> given.base() > 0);
        DeflectionEquation equation = wall.deflectionEquation().orElse(DeflectionEquation.THREE_TERM);
        return Optional.of(new Deflection(
                criteria.standard(), equation, posts.modulus(), posts.area(), holdDowns.ratedLoad(), movement, slack));
    }

    Result run() {
        Optional<ShearMethod> method = ShearMethod.of(design);
        List<Segment> counted = method.map(ShearMethod::counted).orElse(List.of());
        Result result = method.map(this::byMethod).orElseGet(this::withoutMethod);
        pages.draw(WallFigure.of(wall.id(), design.elevation(), counted, drawn));
        if (!wall.openings().isEmpty()) {
            pages.inputs.table(Elevations.table(design.elevation(), counted, wall.type() == WallType.FORCE_TRANSFER));
        }
        return result;
    }

    /** Works the capacity, in place of the whole design. It is empty if the wall's method does not apply. */
    Optional<Variable> capacity(LoadKind load) {
        return trial(load, Optional.empty()).map(ShearMethod.Outcome::capacity);
    }

    /** Works the deflection under a shear as it stands, in place of the whole design. It is empty if it cannot be found. */
    Optional<Variable> deflection(LoadKind load, Variable shear) {
        Level asItStands = new Level(criteria.basis().method(), Optional.empty());
        return trial(load, Optional.of(shear))
                .flatMap(ShearMethod.Outcome::flow)
                .flatMap(flow -> deflectionOf(new WallLoad(load, shear, Optional.empty()), flow, sheet -> asItStands));
    }

    private Optional<ShearMethod.Outcome> trial(LoadKind load, Optional<Variable> shear) {
        return ShearMethod.of(design)
                .map(method -> method.design(
                        pages.shear(load),
                        new LoadCase(
                                load,
                                criteria.basis().method(),
                                shear,
                                overturning(method.panels()).restraint(load))));
    }

    private Result byMethod(ShearMethod method) {
        Overturning overturning = overturning(method.panels());
        LoadPath path = loadPath(method);
        for (LoadKind kind : loads()) {
            Sheet sheet = pages.shear(kind);
            Optional<WallLoad> load =
                    wall.loads().lateral(kind).map(given -> WallLoad.of(sheet, kind, given, placement, criteria));
            LoadCase loadCase = new LoadCase(
                    kind, criteria.basis().method(), load.map(WallLoad::shear), overturning.restraint(kind));
            ShearMethod.Outcome outcome = method.design(sheet, loadCase);
            if (load.isPresent()) {
                checkShear(sheet, load.get(), outcome.capacity(), method.applies(kind));
                ShearFlow flow = outcome.flow().orElseThrow();
                EndForces forces = overturning.forces(pages.anchorage(kind), loadCase, flow.panels());
                InnerPosts.Outcome inner = InnerPosts.work(
                        pages.anchorage(kind),
                        design,
                        kind,
                        flow.uplift().isPresent() ? method.counted() : List.of(),
                        forces,
                        above);
                List<Strip> strips =
                        path.design(pages.anchorage(kind), kind, flow, forces, inner.largest(), stripsFromAbove(kind));
                handDown(overturning, load.get(), forces, strips, inner.handedDown());
                checkDeflection(load.get(), flow);
            }
        }
        LoadPath.Entries entries = path.finish(pages.specified, criteria.basis().units());
        Handover handover = overturning.handover(handed);
        if (isLoaded()) {
            if (design.deflection().isEmpty() && wall.stiffness().isEmpty()) {
                notes.noDeflection(assembly);
            }
            notes.below(handover);
        } else {
            notes.noLoad();
        }
        Variable count = pages.inputs.value(
                "holdDownCount",
                Variable.of(TIES, Quantity.number(2.0 * method.panels().size())));
        return new Result(wall, Optional.of(count), Optional.of(entries), Optional.of(handover));
    }

    /** Nothing can be designed, but in a stack the forces must still go on down. */
    private Result withoutMethod() {
        pages.shared
                .unchecked()
                .notChecked(
                        "Shear, anchorage and deflection", Text.plain("The wall is outside the limits of its method."));
        Optional<Panel> panel =
                above.isEmpty() && placement.grounded() ? Optional.empty() : Optional.of(ShearMethod.byStatics(design));
        Optional<Overturning> overturning = panel.map(whole -> overturning(List.of(whole)));
        panel.ifPresent(
                whole -> pages.shared
                        .limits()
                        .note(
                                Note.Kind.WARNING,
                                Text.plain(
                                        "Until this wall is mended, its overturning is carried down the stack as that of one rigid panel.")));
        for (LoadKind kind : isLoaded() ? loads() : List.<LoadKind>of()) {
            WallLoad load = WallLoad.of(
                    pages.shear(kind), kind, wall.loads().lateral(kind).orElseThrow(), placement, criteria);
            if (overturning.isEmpty()) {
                drawn.add(new WallFigure.Loaded(load, Optional.empty()));
                continue;
            }
            Variable shear = load.shear();
            LoadCase loadCase = new LoadCase(
                    kind,
                    criteria.basis().method(),
                    Optional.of(shear),
                    overturning.get().restraint(kind));
            PanelShear whole = new PanelShear(
                    panel.orElseThrow(), shear, panel.orElseThrow().chordForce(shear, design.height()), shear);

            EndForces forces = overturning.get().forces(pages.anchorage(kind), loadCase, List.of(whole));
            handDown(
                    overturning.get(),
                    load,
                    forces,
                    stripsFromAbove(kind),
                    InnerPosts.work(pages.anchorage(kind), design, kind, List.of(), forces, above)
                            .handedDown());
        }
        return new Result(wall, Optional.empty(), Optional.empty(), overturning.map(found -> found.handover(handed)));
    }

    private Overturning overturning(List<Panel> panels) {
        return new Overturning(pages.gravity, design, panels, gravity, above, criteria.combinations());
    }

    private LoadPath loadPath(ShearMethod method) {
        PlateFastening sill = fastening("sill", wall.sillFastener());
        return new LoadPath(new LoadPath.Parts(
                posts,
                holdDowns,
                sill,
                fastening("rim", wall.rimFastener()),
                new DistributedUplift(pages.fasteners, design, assembly, method.counted(), sill.takesUplift()),
                new OpeningStraps(pages.fasteners, design),
                new CollectorForces(pages.collector, design)));
    }

    private PlateFastening fastening(String plate, Optional<Fastener> fastener) {
        return new PlateFastening(
                pages.fasteners,
                pages.shared,
                plate,
                fastener,
                criteria.connections(),
                criteria.woodFactors(),
                design.cite(Clause.SHEAR_ANCHORAGE));
    }

    private void checkShear(Sheet sheet, WallLoad load, Variable capacity, boolean methodApplies) {
        String title = Words.capitalized(load.kind()) + " shear";
        if (methodApplies) {
            sheet.check(
                    "ratio",
                    title,
                    load.shear(),
                    capacity,
                    design.cite(
                            wall.type() == WallType.PERFORATED ? Clause.PERFORATED_CAPACITY : Clause.SHEAR_CAPACITY),
                    Text.plain("Nail the sheathing more closely, sheathe both faces, or lengthen the wall."));
        } else {
            sheet.notChecked(
                    title,
                    Text.plain("The wall is outside the limits of its method, so the capacity above may not be used."));
        }
        notes.warnIfLessThanAbove(sheet, load, above);
    }

    private void checkDeflection(WallLoad load, ShearFlow flow) {
        deflectionOf(load, flow, working -> load.deflectionLevel(working, criteria))
                .ifPresent(deflection -> criteria.drift()
                        .check(
                                pages.deflection(load.kind()),
                                load.kind(),
                                deflection,
                                design.height(),
                                design.sheathing().countsOnlyPanels(load.kind())));
    }

    private Optional<Variable> deflectionOf(WallLoad load, ShearFlow flow, Function<Sheet, Level> levelOfLoad) {
        if (design.deflection().isEmpty() && wall.stiffness().isEmpty()) {
            return Optional.empty();
        }
        Sheet sheet = pages.deflection(load.kind());
        Sheet working = sheet.scope("forDeflection");
        Level level = levelOfLoad.apply(working);
        return Optional.of(sheet.value(
                "deflection",
                design.deflection().isPresent()
                        ? flow.deflection().apply(working, level)
                        : load.deflectionBy(working, level, wall.stiffness().orElseThrow())));
    }

    private void handDown(
            Overturning overturning,
            WallLoad load,
            EndForces forces,
            List<Strip> strips,
            List<Handover.InnerPost> innerPosts) {
        drawn.add(new WallFigure.Loaded(load, Optional.of(forces)));
        handed.put(
                load.kind(),
                overturning.handDown(
                        pages.anchorage(load.kind()),
                        load.shear(),
                        forces,
                        floorDepth.filter(depth -> !placement.grounded()),
                        strips,
                        innerPosts));
    }

    private List<Strip> stripsFromAbove(LoadKind kind) {
        return above.stream()
                .flatMap(handover -> Optional.ofNullable(handover.lateral().get(kind)).stream())
                .flatMap(lateral -> lateral.strips().stream())
                .toList();
    }
}
