package org.shearline.engine.mechanics.building;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.model.Axis;
import org.shearline.api.model.Building;
import org.shearline.api.model.BuildingLevel;
import org.shearline.api.model.DiaphragmBehavior;
import org.shearline.api.model.LateralLoad;
import org.shearline.api.model.LevelDiaphragm;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.model.Loads;
import org.shearline.api.model.Model;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.diaphragm.Diaphragms;
import org.shearline.engine.mechanics.wall.shear.Deflection;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.tables.Findings;

/** What must be true of a building and the walls in it before its loads can be shared out. */
public final class BuildingValidation {
    private BuildingValidation() {}

    /** Whether any wall stands in the building. */
    public static boolean hasWalls(Model model) {
        return model.walls().stream().anyMatch(wall -> wall.level().isPresent());
    }

    /** A shear of nothing for each load that the building's walls will take. */
    public static Loads expectedLoads(Model model) {
        Loads.Builder loads = Loads.builder();
        LateralLoad any = LateralLoad.of(Quantity.pounds(0), LoadLevel.STRENGTH);
        model.building().ifPresent(building -> {
            if (building.system().isPresent()
                    || building.rd().isPresent()
                    || building.levels().stream()
                            .anyMatch(level -> level.seismicForce().isPresent())) {
                loads.seismic(any);
            }
            if (model.site().windSpeed().isPresent()
                    || building.levels().stream()
                            .anyMatch(level -> level.windForce().isPresent())) {
                loads.wind(any);
            }
        });
        return loads.build();
    }

    /** Says whether the levels are sound enough for a load standard to look them over. */
    public static boolean validateLevels(Building building, Findings findings) {
        int before = findings.problems().size();
        findings.require(
                !building.levels().isEmpty(),
                "building.levels",
                "needs at least one level, with its id and elevation; or give building.gable");
        for (int i = 0; i < building.levels().size(); i++) {
            BuildingLevel level = building.levels().get(i);
            Findings at = findings.element("building.levels", i, "level " + level.id());
            building.levels().subList(0, i).stream()
                    .filter(other -> other.elevation().isSameAs(level.elevation()))
                    .findFirst()
                    .ifPresent(other ->
                            at.add("elevation", "is that of level " + other.id() + " too; give each level its own"));
            if (!level.outline().isEmpty()) {
                Outline.of(level.outline()).fault().ifPresent(fault -> at.add("outline", fault));
            }
        }
        return findings.problems().size() == before;
    }

    /** Says whether the wall's place is sound. */
    public static boolean validateWall(Model model, Wall wall, Findings at) {
        if (wall.level().isEmpty()) {
            return at.require(
                    wall.at().isEmpty()
                            && wall.angle().isEmpty()
                            && wall.stiffness().isEmpty()
                            && (model.building().isEmpty()
                                    || wall.restsOn().isEmpty()
                                    || !isInBuilding(model, wall.restsOn().get().wall())),
                    "level",
                    "is needed for a wall in a building; name the level that it holds up");
        }
        List<String> levels = model.building().map(Building::levels).orElse(List.of()).stream()
                .map(BuildingLevel::id)
                .toList();
        String level = wall.level().get();
        return Stream.of(
                        at.require(
                                levels.contains(level),
                                "level",
                                "no level has the id '" + level + "'; "
                                        + (levels.isEmpty()
                                                ? "add it under building.levels"
                                                : "the building has " + Words.list(levels))),
                        at.require(
                                wall.at().isPresent(),
                                "at",
                                "is needed in a building: the wall's left end in plan, such as [0 ft, 12 ft]"),
                        at.require(
                                wall.angle().isPresent(),
                                "angle",
                                "is needed in a building: 0 deg along x, or 90 deg along y"),
                        at.require(
                                wall.restsOn().isEmpty(), "restsOn", "is found from the plan in a building; remove it"),
                        at.require(
                                wall.loads().seismic().isEmpty()
                                        && wall.loads().wind().isEmpty(),
                                "loads",
                                "takes its wind and seismic shear from the building; remove them, or give the level a seismicForce or windForce"))
                .allMatch(Boolean::booleanValue);
    }

    private static boolean isInBuilding(Model model, String id) {
        return model.walls().stream()
                .anyMatch(wall -> wall.id().equals(id) && wall.level().isPresent());
    }

    /** For sound levels and walls: whether each story can stand. */
    public static void validateLayout(Model model, WoodStandard standard, Findings findings) {
        List<BuildingLevel> levels = model.building().orElseThrow().levels();
        Loads expected = expectedLoads(model);
        Set<LoadKind> loads = standard.loads().stream()
                .filter(load -> expected.lateral(load).isPresent())
                .collect(Collectors.toSet());
        for (Story story : Story.of(model)) {
            Findings at = findings.element("building.levels", levels.indexOf(story.level()), "level " + story.id());
            at.require(
                    !story.level().outline().isEmpty(),
                    "outline",
                    "is needed to share the loads among walls, such as [[0 ft, 0 ft], [40 ft, 0 ft], [40 ft, 24 ft], [0 ft, 24 ft]]");
            if (at.require(
                    !story.walls().isEmpty(),
                    "",
                    "no wall holds it up, so nothing resists its forces; give its walls level: " + story.id())) {
                validateBehavior(story, at);
            }
            LevelDiaphragm diaphragm = story.level().diaphragm();
            diaphragm
                    .sheathing()
                    .ifPresent(sheathing ->
                            Diaphragms.validate(sheathing, diaphragm.chord(), standard, loads, at.within("diaphragm")));
            story.walls()
                    .forEach(wall -> validateInStory(
                            model, story, wall, findings.element("walls", wall.index(), "wall " + wall.id())));
        }
    }

    private static void validateBehavior(Story story, Findings at) {
        DiaphragmBehavior behavior = story.behavior();
        PlanWall first = story.walls().get(0);
        if (story.walls().stream().allMatch(first::isParallelTo)) {
            at.add(
                    "",
                    "its walls are all parallel, so nothing resists force "
                            + first.axis()
                                    .map(axis -> "in the " + axis.other().label() + " direction")
                                    .orElse("across them")
                            + "; add walls in that direction");
        } else if (behavior == DiaphragmBehavior.FLEXIBLE || behavior == DiaphragmBehavior.ENVELOPE) {
            Stream.of(Axis.values())
                    .filter(axis -> story.lines(axis).size() < 2)
                    .forEach(
                            axis -> at.add(
                                    "diaphragm",
                                    "has fewer than two lines of walls in the " + axis.label()
                                            + " direction, and a flexible diaphragm cannot resist the torsion that this leaves; add a line, or use behavior: rigid"));
        }
        LevelDiaphragm diaphragm = story.level().diaphragm();
        at.require(
                behavior != DiaphragmBehavior.AUTO
                        || diaphragm
                                .sheathing()
                                .map(sheathing -> Diaphragms.hasStiffness(sheathing, diaphragm.chord()))
                                .orElse(false),
                "diaphragm",
                "behavior: auto needs the diaphragm's deflection; give its sheathing, and its chord's area and E");
    }

    private static void validateInStory(Model model, Story story, PlanWall placed, Findings at) {
        Wall wall = placed.wall();
        at.require(
                !wall.height().exceeds(story.height()),
                "height",
                "is more than the " + story.height() + " between level " + story.id()
                        + " and the one below; check the level's elevation");
        at.require(
                story.level().outline().isEmpty()
                        || Stream.of(placed.start(), placed.middle(), placed.end())
                                .anyMatch(place -> story.outline().distanceTo(place) <= story.margin()),
                "at",
                "puts the wall wholly outside the outline of level " + story.id()
                        + "; check its place and angle, or widen the outline");
        if (story.behavior() == DiaphragmBehavior.FLEXIBLE) {
            at.require(
                    placed.axis().isPresent(),
                    "angle",
                    "is parallel to neither axis, which a flexible diaphragm needs; give level " + story.id()
                            + " a rigid or envelope diaphragm");
        } else if (wall.stiffness().isEmpty()) {
            model.assemblies().stream()
                    .filter(assembly -> assembly.id().equals(wall.assembly()))
                    .findFirst()
                    .map(assembly -> Deflection.missing(wall, assembly))
                    .ifPresent(missing -> at.require(
                            missing.isEmpty(),
                            "stiffness",
                            "is needed under a diaphragm that is not flexible; give it, or give "
                                    + Words.list(missing)));
        }
        story.walls().stream()
                .filter(other -> other.index() < placed.index() && overlaps(placed, other))
                .findFirst()
                .ifPresent(other ->
                        at.add("at", "overlaps wall " + other.id() + " in plan; move one, or give one wall two faces"));
    }

    private static boolean overlaps(PlanWall wall, PlanWall other) {
        double start = other.start().minus(wall.start()).dot(wall.direction());
        double end = other.end().minus(wall.start()).dot(wall.direction());
        return wall.isParallelTo(other)
                && Math.abs(wall.direction().cross(other.middle().minus(wall.start())))
                        < Quantity.inches(1).base()
                && Math.min(wall.length(), Math.max(start, end)) - Math.max(0, Math.min(start, end))
                        > Quantity.inches(1).base();
    }
}
