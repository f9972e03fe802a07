package org.shearline.engine.standards.asce7.wind;

import static org.shearline.api.math.Expr.constant;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.Building;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.Site;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Profile;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.loads.LevelForce;
import org.shearline.engine.rules.tables.DataTable;
import org.shearline.engine.rules.tables.WorkedTable;
import org.shearline.engine.standards.massing.Massing;
import org.shearline.engine.standards.massing.StoryForces;

/** Works a building's wind forces by the directional procedure, or states those that are given. */
public final class WindLoads {
    private static final Symbol FORCE = Symbol.of("F_w", Measure.BUILDING_FORCE, "Wind force on a level");
    private static final Symbol SUM =
            Symbol.of("ΣP", Measure.BUILDING_FORCE, "Wind force on the surfaces that a level carries");
    private static final Symbol LEAST = Symbol.of("F_min", Measure.BUILDING_FORCE, "Minimum wind force on a level");
    private static final Symbol WALL_AREA =
            Symbol.of("A_f", Measure.AREA, "Area of wall that faces the wind and that a level carries");
    private static final Symbol ROOF_AREA =
            Symbol.of("A_r", Measure.AREA, "Projected area of the roof slopes that a level carries");
    private static final Symbol SHEAR = Symbol.of("V_w", Measure.BUILDING_FORCE, "Wind shear in the first story");
    private static final Expr LEAST_ON_WALLS = constant(Quantity.of(16, Unit.PSF), Measure.PRESSURE);
    private static final Expr LEAST_ON_ROOF = constant(Quantity.of(8, Unit.PSF), Measure.PRESSURE);

    private final Sheet sheet;
    private final WindEdition edition;
    private final Site site;
    private final Building building;
    private final Massing massing;
    private final Map<Axis, List<LevelForce>> forces = new EnumMap<>(Axis.class);
    private final DataTable data = new DataTable();

    public WindLoads(Sheet sheet, WindEdition edition, Site site, Building building) {
        this.sheet = sheet;
        this.edition = edition;
        this.site = site;
        this.building = building;
        massing = Massing.of(building);
    }

    public static boolean areGiven(Building building) {
        return building.levels().stream().anyMatch(level -> level.windForce().isPresent());
    }

    /** Works the forces, and prints the design data among the criteria. */
    public BuildingLoad find(Workbook workbook, Sheet criteria) {
        site.windSpeed().ifPresent(speed -> data.add("Basic wind speed", Text.amount(speed, Measure.SPEED)));
        site.riskCategory().ifPresent(risk -> data.add("Risk category", risk));
        site.exposure().ifPresent(exposure -> data.add("Exposure", exposure));
        if (areGiven(building)) {
            stateGiven();
        } else {
            work();
        }
        StoryForces stories = new StoryForces(LoadKind.WIND, massing, forces);
        stories.record(workbook);
        Sheet last = sheet.section("Story forces and load cases");
        last.figure(stories.diagram("at strength level"));
        int count = massing.levels().size();
        WindCases.describe(last, edition, count);
        last.notChecked(
                "Roof uplift, and wind on components and cladding",
                Text.plain("Only the lateral force on the main system is found."));
        data.addByAxis("Shear in the first story, strength level", stories.shear(Axis.X, 0), stories.shear(Axis.Y, 0));
        data.add(
                "Procedure",
                areGiven(building)
                        ? "Level forces, as given"
                        : "Directional, for the main wind force-resisting system");
        data.print(criteria);
        return new BuildingLoad(
                LoadKind.WIND, forces, WindCases.patterns(count), WindCases.reference(edition), Optional.empty());
    }

    private void stateGiven() {
        for (Axis axis : Axis.values()) {
            Sheet part = part(axis);
            WorkedTable table = new WorkedTable();
            List<LevelForce> levels = new ArrayList<>();
            for (int level = massing.top(); level >= 0; level--) {
                table.row("Level", massing.id(level));
                Variable force = table.show(
                        FORCE,
                        massing.levels().get(level).windForce().orElseThrow().along(axis));
                levels.add(0, new LevelForce(force, force, Optional.empty()));
            }
            table.print(part, "Force on each level, as given");
            finish(part, axis, levels);
        }
    }

    private void work() {
        Sheet common = sheet.section("Velocity pressure");
        VelocityPressure wind = new VelocityPressure(common, edition, site, massing);
        wind.describe(data);
        data.add("Internal pressure", "It cancels in the lateral force of a building that is not open");
        WorkedTable heights = new WorkedTable();
        Optional<Expr> onParapet = massing.roof().parapet().map(parapet -> {
            heights.row("Wall", "Parapet");
            return wind.at(heights, massing.elevation(massing.top()) + parapet.base())
                    .times(Surfaces.parapetCoefficient(common, edition));
        });
        List<WallBand> bands = WallBand.of(massing, wind, heights);
        heights.print(
                common, "Velocity pressure at the top of each band of wall (the formula takes mph and gives psf)");
        explain(common);
        for (Axis axis : Axis.values()) {
            Sheet part = part(axis);
            Surfaces work = new Surfaces(part, edition, massing, wind, axis);
            List<Surface> surfaces = new ArrayList<>(work.walls(bands));
            onParapet.map(work::parapet).ifPresent(surfaces::add);
            if (massing.isSloped()) {
                surfaces.add(work.roof());
            }
            WorkedTable table = new WorkedTable();
            WorkedTable lineLoads = new WorkedTable();
            List<LevelForce> levels = new ArrayList<>();
            for (int level = massing.top(); level >= 0; level--) {
                levels.add(0, onLevel(table, lineLoads, level, surfaces));
            }
            table.print(part, "Force on each level");
            lineLoads.print(
                    part,
                    "Line loads across the plan, where they are uneven",
                    Text.of(
                            "{} is a surface's force over its area, or the minimum pressure where that governs.",
                            Surface.PRESSURE));
            finish(part, axis, levels);
        }
    }

    private void explain(Sheet part) {
        part.note(
                Note.Kind.REMARK,
                Text.plain(
                        "A level carries the walls for half the story below and half the story above, each as wide as its own plan. The top level also carries all that stands above it. Internal pressure cancels."),
                edition.presumed("Eq. 27.3-1"));
        part.note(
                Note.Kind.REMARK,
                Text.of(
                        "A band of wall has the height t, and its story the width B across the wind and the length L along it. Of the surfaces that a level carries, {} sums the forces, {} the areas of wall that face the wind, and {} those of roof in elevation.",
                        SUM,
                        WALL_AREA,
                        ROOF_AREA));
        part.note(
                Note.Kind.REMARK,
                Text.plain("The minimum load is a separate case, which each level takes if it is the larger."),
                edition.presumed("27.1.5"));
        Outline top = massing.outline(massing.top());
        if (massing.isSloped() && top.size(Axis.X) * top.size(Axis.Y) - top.area() > Vector.HAIR * top.perimeter()) {
            part.note(
                    Note.Kind.ASSUMPTION,
                    Text.of(
                            "The roof is taken as one {} over the rectangle that encloses the top level.",
                            massing.roof().shape()));
        }
        List<String> lower = IntStream.range(0, massing.top())
                .filter(level -> massing.roofArea(level) > 0)
                .mapToObj(massing::id)
                .toList();
        if (!lower.isEmpty()) {
            part.note(
                    Note.Kind.ASSUMPTION,
                    Text.of("For wind, the lower roof at {} is taken as flat, with no parapet.", Words.list(lower)));
        }
    }

    private LevelForce onLevel(WorkedTable table, WorkedTable lineLoads, int level, List<Surface> all) {
        List<Surface> surfaces =
                all.stream().filter(surface -> surface.level() == level).toList();
        table.row("Level", massing.id(level));
        Variable sum = table.workWithNumbers(
                SUM, Expr.sum(surfaces.stream().map(Surface::force).toList()));
        Expr minimum = LEAST_ON_WALLS.times(area(table, WALL_AREA, surfaces, false));
        if (all.stream().anyMatch(Surface::roof)) {
            minimum = minimum.plus(LEAST_ON_ROOF.times(area(table, ROOF_AREA, surfaces, true)));
        }
        Variable least = table.work(LEAST, minimum);
        Variable force = table.work(FORCE, Expr.max(sum, least));
        if (!isUneven(new Profile(surfaces.stream()
                .flatMap(surface -> surface.shape().pieces().stream())
                .toList()))) {
            return new LevelForce(force, force, Optional.empty());
        }
        List<Profile.Piece> pieces = new ArrayList<>();
        for (Surface surface : surfaces) {
            Quantity pressure = least.exceeds(sum)
                    ? (surface.roof() ? LEAST_ON_ROOF : LEAST_ON_WALLS).to(Unit.PSF)
                    : surface.pressure();
            pieces.addAll(surface.lineLoad(lineLoads, massing.id(level), pressure));
        }
        return new LevelForce(force, force, Optional.of(new Profile(pieces)));
    }

    private static Variable area(WorkedTable table, Symbol symbol, List<Surface> surfaces, boolean roof) {
        List<Expr> areas = surfaces.stream()
                .filter(surface -> surface.roof() == roof)
                .map(Surface::area)
                .toList();
        return areas.isEmpty()
                ? table.show(symbol, Quantity.of(0, Unit.SQUARE_METER))
                : table.workWithNumbers(symbol, Expr.sum(areas));
    }

    private static boolean isUneven(Profile spread) {
        double width = spread.to() - spread.from();
        return spread.pieces().stream().anyMatch(piece -> piece.to() - piece.from() < width - Vector.HAIR);
    }

    private Sheet part(Axis axis) {
        return sheet.section("Wind along " + axis.label()).scope(axis.label());
    }

    private void finish(Sheet part, Axis axis, List<LevelForce> levels) {
        forces.put(axis, levels);
        part.step(
                "baseShear",
                SHEAR,
                "Shear in the first story",
                StoryForces.sum(massing, levels.stream().map(LevelForce::force).toList()),
                Reference.principle("Statics"));
    }
}
