package org.shearline.engine.mechanics.building;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.DiaphragmBehavior;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Unit;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.tables.WorkedTable;

/** One story's part in the distribution: how its diaphragm behaves, and the shear that each of its walls takes. */
final class StoryDesign {
    final Story story;
    final Sheet drawing;
    final Sheet torsionSheet;
    final Sheet limitsSheet;

    private final BuildingTools tools;
    private final Optional<StoryDesign> above;
    private final Explanations explanations;
    private final Sheet introduction;
    private final Sheet stiffnessSheet;
    private final Sheet rigiditySheet;
    private final Sheet diaphragmSheet;
    private final Map<LoadKind, Sheet> placeSheets = new EnumMap<>(LoadKind.class);
    private final Map<LoadKind, Sheet> flexibleSheets = new EnumMap<>(LoadKind.class);
    private final Map<LoadKind, Sheet> rigidSheets = new EnumMap<>(LoadKind.class);
    private final Map<LoadKind, FlexibleAnalysis.Result> flexible = new EnumMap<>(LoadKind.class);
    private final Map<LoadKind, WallShears> governing = new EnumMap<>(LoadKind.class);
    private DiaphragmBehavior behavior;
    private Optional<RigidPlan> rigid = Optional.empty();

    StoryDesign(Workbook workbook, Story story, Optional<StoryDesign> above, BuildingTools tools) {
        this.story = story;
        this.above = above;
        this.tools = tools;
        explanations = above.map(upper -> upper.explanations).orElseGet(Explanations::new);
        behavior = story.behavior();
        Sheet sheet = workbook.derivation(story.id(), "Level " + story.id() + ": distribution to the walls", "Level");
        drawing = sheet.section("");
        Sheet behaviorSheet = sheet.section("Diaphragm behavior");
        introduction = behaviorSheet.section("");
        stiffnessSheet = behaviorSheet.section("");
        rigiditySheet = sheet.section("Center of rigidity");

        for (LoadKind load : LoadKind.values()) {
            Sheet scope = sheet.scope(load.label());
            placeSheets.put(load, scope.section("Where the " + load.label() + " force acts"));
            flexibleSheets.put(load, scope.section(Words.capitalized(load) + " shear, flexible diaphragm"));
            rigidSheets.put(load, scope.section(Words.capitalized(load) + " shear, rigid diaphragm"));
        }
        torsionSheet = sheet.scope("seismic").section("Seismic torsion and drift");
        diaphragmSheet = sheet.section("Diaphragm and collectors");
        limitsSheet = sheet.section("Limits on the layout");
    }

    /**
     * Settles how the diaphragm behaves. The stories above must have been settled.
     *
     * @param tributary what the story above would hand down under this load if it, too, were flexible
     */
    void settle(BuildingLoad load, Function<Axis, List<PointLoad>> tributary) {
        if (story.level().diaphragm().behavior().isEmpty()) {
            stiffnessSheet.note(
                    Note.Kind.ASSUMPTION,
                    Text.plain(
                            "The diaphragm is idealized as flexible, as light-frame construction may be where every line of walls is within the drift limit."));
        }
        if (behavior == DiaphragmBehavior.RIGID || behavior == DiaphragmBehavior.ENVELOPE) {
            introduction.note(
                    Note.Kind.ASSUMPTION,
                    Text.plain(
                            isFlexible()
                                    ? "The diaphragm may be flexible or rigid, so each wall takes the larger of its two shears."
                                    : "The diaphragm is idealized as rigid."));
        }
        if (behavior != DiaphragmBehavior.FLEXIBLE) {
            Stiffnesses stiffnesses = new Stiffnesses(stiffnessSheet, story, tools.trials(), load.kind());
            if (behavior == DiaphragmBehavior.AUTO) {
                behavior = new FlexibilityTest(story, stiffnesses, tools.diaphragms())
                        .decide(
                                stiffnessSheet
                                        .section("Is the diaphragm flexible?")
                                        .scope("flexibility"),
                                load,
                                tributary);
            }
            rigid = behavior == DiaphragmBehavior.FLEXIBLE
                    ? Optional.empty()
                    : Optional.of(new RigidPlan(rigiditySheet, story, stiffnesses));
        }
        if (isFlexible()) {
            flexibleAnalysis()
                    .describe(
                            explanations.first(story.level().diaphragm().spans().label(), introduction));
            flexibleAnalysis().warn(introduction);
        }
    }

    Optional<RigidPlan> rigid() {
        return rigid;
    }

    /** Whether a flexible analysis is made, alone or in an envelope. */
    boolean isFlexible() {
        return behavior != DiaphragmBehavior.RIGID;
    }

    private FlexibleAnalysis flexibleAnalysis() {
        return new FlexibleAnalysis(
                story,
                new LineSharing(tools.trials(), tools.standard()),
                tools.standard().layout().distribution());
    }

    /**
     * Works where a load acts on this level, if anything turns on that.
     *
     * @param twists whether this story or one below it is rigid
     */
    void locate(BuildingLoad load, boolean twists) {
        Sheet sheet = sheet(placeSheets, load.kind());
        if (Spread.ofLevelForce(story, load, Axis.X).basis() == Spread.Basis.LINE_LOAD) {
            Spread.explainLineLoad(explanations.first("line load", introduction));
        }
        boolean moved = isFlexible() && LineShears.moves(load.patterns());
        for (Axis axis : Axis.values()) {
            Optional<Variable> given =
                    Centroid.givenCenterOfMass(story, load, axis).filter(place -> twists);
            given.ifPresent(place -> sheet.scope(axis.label())
                    .input("centerOfMass", place.symbol(), "Center of mass", place.to(Unit.METER)));
            if (moved || (twists && given.isEmpty())) {
                Centroid.work(sheet, story, Spread.ofLevelForce(story, load, axis), moved);
            }
        }
    }

    /** Shares out one load. The stories above must have shared it. */
    void distribute(BuildingLoad load, List<Story> stories, Optional<Torsion> torsion) {
        LoadKind kind = load.kind();
        if (isFlexible()) {
            flexible.put(
                    kind,
                    flexibleAnalysis().analyze(sheet(flexibleSheets, kind), load, axis -> handedDown(kind, axis)));
        }
        WallShears byArea = Optional.ofNullable(flexible.get(kind))
                .map(FlexibleAnalysis.Result::walls)
                .orElse(WallShears.NONE);
        governing.put(kind, byArea);
        rigid.ifPresent(plan -> {
            Sheet sheet = sheet(rigidSheets, kind);
            StoryForces forces = new StoryForces(
                    sheet,
                    plan,
                    stories.subList(story.number(), stories.size()),
                    load,
                    (level, axis) -> torsion.flatMap(found -> found.amplification(level, axis)));
            WallShears byStiffness = RigidAnalysis.analyze(sheet, plan, load, forces);
            torsion.ifPresent(found -> found.checkDrift(torsionSheet, plan, forces));
            governing.put(kind, isFlexible() ? envelope(sheet, kind, byArea, byStiffness) : byStiffness);
        });
    }

    /** What a flexible analysis takes from above. Within an envelope it stays flexible all the way down. */
    private List<PointLoad> handedDown(LoadKind load, Axis axis) {
        return above.filter(upper -> rigid.isPresent() || upper.rigid.isEmpty())
                .map(upper -> upper.flexible.get(load))
                .map(result -> result.lines().handedDown(axis))
                .orElseGet(() -> fromAbove(upper -> upper.shears(load), axis));
    }

    private WallShears envelope(Sheet sheet, LoadKind load, WallShears byArea, WallShears byStiffness) {
        Map<String, Variable> larger = new HashMap<>();
        WorkedTable table = new WorkedTable();
        for (PlanWall wall : story.walls()) {
            table.row("Wall", wall.id());
            Variable asFlexible = table.show(Variable.of(PlanSymbols.WALL_SHEAR.at("flexible"), byArea.of(wall)));
            Variable asRigid = table.show(Variable.of(PlanSymbols.WALL_SHEAR.at("rigid"), byStiffness.of(wall)));
            larger.put(wall.id(), table.work(PlanSymbols.WALL_SHEAR, Expr.max(asFlexible, asRigid)));
        }
        table.print(sheet, "Envelope of the two analyses, " + load.label());
        return new WallShears(larger);
    }

    WallShears shears(LoadKind load) {
        return governing.getOrDefault(load, WallShears.NONE);
    }

    private List<PointLoad> fromAbove(Function<StoryDesign, WallShears> shears, Axis axis) {
        return above.map(upper -> PointLoad.fromAbove(upper.story, shears.apply(upper), axis))
                .orElse(List.of());
    }

    /** Designs the diaphragm's spans, and returns the collector force along each line. */
    List<LineCollectors.Result> designDiaphragm(List<BuildingLoad> loads) {
        List<LineCollectors.Result> collectors = new LevelDiaphragmDesign(
                        story,
                        tools,
                        explanations,
                        above.map(upper -> new LevelDiaphragmDesign.Upper(upper.story, upper::shears)),
                        this::shears)
                .design(diaphragmSheet, loads);
        noteReversals();
        if (rigid.isPresent() && story.level().diaphragm().sheathing().isPresent()) {
            diaphragmSheet.notChecked(
                    "Diaphragm in torsion",
                    Text.plain(
                            "Its spans are checked as simple beams. The further shear by which a rigid diaphragm moves force between lines is not."));
        }
        return collectors;
    }

    /** A collector is worked with the walls' shears as magnitudes, which holds only while they act the same way. */
    private void noteReversals() {
        Set<String> reversed = new LinkedHashSet<>();
        flexible.forEach((load, result) -> result.lines().shears().forEach((line, shear) -> {
            if (shear.base() * PointLoad.on(line, handedDown(load, line.axis())).base() < 0) {
                reversed.add(line.name());
            }
        }));
        if (!reversed.isEmpty()) {
            diaphragmSheet.notChecked(
                    "Collectors where the shear reverses",
                    Text.of(
                            "On line {} the walls above and below are pushed opposite ways. The collector forces take them as acting the same way, and may be too small.",
                            Words.list(List.copyOf(reversed))));
        }
    }

    boolean hasOffsetWallsAbove() {
        return Stream.of(Axis.values())
                .anyMatch(axis -> !PointLoad.offset(fromAbove(upper -> WallShears.NONE, axis), story.lines(axis))
                        .isEmpty());
    }

    private static Sheet sheet(Map<LoadKind, Sheet> sheets, LoadKind load) {
        return Objects.requireNonNull(sheets.get(load));
    }
}
