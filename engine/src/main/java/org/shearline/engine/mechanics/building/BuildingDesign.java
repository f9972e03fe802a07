package org.shearline.engine.mechanics.building;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.model.Axis;
import org.shearline.api.model.DiaphragmBehavior;
import org.shearline.api.model.LateralLoad;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.model.Loads;
import org.shearline.api.model.Method;
import org.shearline.api.model.Model;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Unit;
import org.shearline.engine.mechanics.wall.PlacedWall;
import org.shearline.engine.mechanics.wall.Placement;
import org.shearline.engine.rules.loads.BuildingLoad;

/** Takes a building's loads down through its stories to its walls. */
public final class BuildingDesign {
    private final Workbook workbook;
    private final List<BuildingLoad> loads;
    private final List<Story> stories;
    private final Method method;
    private final List<List<Text>> collectors = new ArrayList<>();

    /** From the top down. */
    private final List<StoryDesign> designs = new ArrayList<>();

    /** Shares out the loads. */
    public BuildingDesign(Workbook workbook, Model model, List<BuildingLoad> loads, BuildingTools tools) {
        this.workbook = workbook;
        this.loads = loads;
        stories = Story.of(model);
        method = tools.basis().method();
        for (Story story : Lists.reverse(stories)) {
            designs.add(new StoryDesign(
                    workbook,
                    story,
                    designs.isEmpty() ? Optional.empty() : Optional.of(designs.get(designs.size() - 1)),
                    tools));
        }
        if (loads.isEmpty()) {
            designs.forEach(design -> design.limitsSheet.notChecked(
                    "Distribution", Text.plain("Nothing is given from which to find a wind or seismic load.")));
            return;
        }
        settle(loads.get(0));
        List<Torsion.Entry> rigid = Lists.reverse(designs).stream()
                .flatMap(design -> design.rigid().map(plan -> new Torsion.Entry(plan, design.torsionSheet)).stream())
                .toList();
        Optional<Torsion> torsion = loads.stream()
                .filter(load -> load.seismic().isPresent())
                .findFirst()
                .map(load -> new Torsion(rigid, stories, load));
        int lowestRigid =
                rigid.isEmpty() ? stories.size() : rigid.get(0).plan().story.number();
        for (BuildingLoad load : loads) {
            designs.forEach(design -> design.locate(load, design.story.number() >= lowestRigid));
            designs.forEach(design -> design.distribute(
                    load, stories, torsion.filter(found -> load.seismic().isPresent())));
        }
        designs.forEach(design -> schedule(design.story, design.designDiaphragm(loads)));
        new LayoutChecks(model, tools, loads, torsion).check(Lists.reverse(designs));
    }

    private void schedule(Story story, List<LineCollectors.Result> results) {
        Map<WallLine, LineCollectors.Result> largest = new LinkedHashMap<>();
        results.forEach(result -> largest.merge(
                result.line(), result, (first, second) -> second.force().exceeds(first.force()) ? second : first));
        largest.forEach((line, result) -> collectors.add(PlanSymbols.row(
                story.id(),
                line.name(),
                Text.of("{} ({})", result.force(), result.load()),
                result.capacity().map(capacity -> Text.of("{}", capacity)).orElse(Text.plain("To be chosen")))));
    }

    /** The flexibility test needs each line's tributary shear before anything has been distributed. */
    private void settle(BuildingLoad load) {
        boolean tested = stories.stream().anyMatch(story -> story.behavior() == DiaphragmBehavior.AUTO);
        Function<Axis, List<PointLoad>> fromAbove = axis -> List.of();
        for (StoryDesign design : designs) {
            design.settle(load, fromAbove);
            if (tested) {
                fromAbove = tributary(design.story, load, fromAbove);
            }
        }
    }

    /** A story with fewer than two lines in a direction passes the forces on from where they act. */
    private static Function<Axis, List<PointLoad>> tributary(
            Story story, BuildingLoad load, Function<Axis, List<PointLoad>> fromAbove) {
        LineShears.Result shears = LineShears.tributary(Sheet.scratch(), story, load, fromAbove);
        return axis -> {
            if (story.lines(axis).size() > 1) {
                return shears.handedDown(axis);
            }
            PointLoad own = PointLoad.onNoLine(
                    "Level " + story.id(),
                    Centroid.resultant(story, load, axis).base(),
                    load.on(story.number(), axis).force().base());
            return Stream.concat(fromAbove.apply(axis).stream(), Stream.of(own)).toList();
        };
    }

    /** The building's walls from the top down, each with its shears and what it stands on. */
    public List<PlacedWall> walls() {
        List<PlacedWall> walls = new ArrayList<>();
        for (StoryDesign design : designs) {
            Story story = design.story;
            Set<PlanWall> sharing = Stream.of(Axis.values())
                    .flatMap(axis -> story.lines(axis).stream())
                    .filter(line -> design.isFlexible() && LineSharing.isByCapacity(line))
                    .flatMap(line -> line.walls().stream())
                    .collect(Collectors.toSet());
            for (PlanWall wall : story.walls()) {
                boolean grounded = story.number() == 0;
                Placement placement = new Placement(
                        grounded ? List.of() : Stacks.supports(wall, stories.get(story.number() - 1)),
                        Optional.of(story.height().minus(wall.wall().height())),
                        grounded,
                        sharing.contains(wall),
                        Optional.of(Text.of("Level {}", story.id())));
                walls.add(new PlacedWall(loaded(wall, design), wall.index(), placement));
            }
        }
        return walls;
    }

    private Wall loaded(PlanWall wall, StoryDesign design) {
        Loads.Builder given = wall.wall().loads().toBuilder();
        for (BuildingLoad load : loads) {
            LateralLoad lateral =
                    LateralLoad.of(design.shears(load.kind()).of(wall).to(Unit.POUND), LoadLevel.STRENGTH);
            load.seismic()
                    .ifPresentOrElse(
                            rules -> given.seismic(
                                    lateral.toBuilder().rho(rules.redundancy()).build()),
                            () -> given.wind(lateral));
        }
        return wall.wall().toBuilder().loads(given.build()).build();
    }

    /** Draws the plans, once the walls have their ratios, and adds the last schedule. */
    public void draw() {
        if (!collectors.isEmpty()) {
            workbook.schedule("building.collectorSchedule", "Collector schedule")
                    .table(Table.of(
                            "Forces are at " + method.label() + " level",
                            List.of(
                                    Table.Column.words("Level"),
                                    Table.Column.words("Line"),
                                    Table.Column.numbers("Largest force"),
                                    Table.Column.numbers("Capacity")),
                            collectors));
        }
        Map<String, Element> elements =
                workbook.calculation().elements().stream().collect(Collectors.toMap(Element::id, Function.identity()));
        for (StoryDesign design : designs) {
            design.drawing.figure(PlanFigure.of(
                    design.story,
                    design.rigid().map(RigidPlan::center),
                    wall -> Optional.ofNullable(elements.get(wall.id())).flatMap(Element::governing)));
        }
    }
}
