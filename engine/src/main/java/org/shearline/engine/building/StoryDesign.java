package org.shearline.engine.building;

import static org.shearline.engine.building.PlanSymbols.row;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Workbook;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.DiaphragmBehavior;
import org.shearline.api.model.LoadKind;
import org.shearline.engine.loads.BuildingLoad;
import org.shearline.engine.rules.Words;

/** One story's part in the distribution: how its diaphragm behaves, and the shear that each of its walls takes. */
final class StoryDesign {
    final Story story;
    final Sheet drawing;
    final Sheet torsionSheet;
    final Sheet limitsSheet;

    private final BuildingTools tools;
    private final Optional<StoryDesign> above;
    private final Sheet stiffnessSheet;
    private final Sheet diaphragmSheet;
    private final Map<LoadKind, Sheet> flexibleSheets = new EnumMap<>(LoadKind.class);
    private final Map<LoadKind, Sheet> rigidSheets = new EnumMap<>(LoadKind.class);
    private final Map<LoadKind, WallShears> flexible = new EnumMap<>(LoadKind.class);
    private final Map<LoadKind, WallShears> governing = new EnumMap<>(LoadKind.class);
    private DiaphragmBehavior behavior;
    private Optional<RigidPlan> rigid = Optional.empty();

    StoryDesign(Workbook workbook, Story story, Optional<StoryDesign> above, BuildingTools tools) {
        this.story = story;
        this.above = above;
        this.tools = tools;
        behavior = story.behavior();
        Sheet sheet = workbook.derivation(story.id(), "Level " + story.id() + ": distribution to the walls", "Level");
        drawing = sheet.section("");
        stiffnessSheet = sheet.section("Diaphragm behavior");

        for (LoadKind load : LoadKind.values()) {
            Sheet scope = sheet.scope(load.label());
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
    void settle(BuildingLoad load, Function<Axis, List<Spans.PointLoad>> tributary) {
        if (story.level().diaphragm().behavior().isEmpty()) {
            stiffnessSheet.note(
                    Note.Kind.ASSUMPTION,
                    Text.plain(
                            "The diaphragm is idealized as flexible, as light-frame construction may be where every line of walls is within the drift limit."));
        }
        if (behavior != DiaphragmBehavior.FLEXIBLE) {
            Stiffnesses stiffnesses = new Stiffnesses(stiffnessSheet, story, tools.trials(), load.kind());
            if (behavior == DiaphragmBehavior.AUTO) {
                behavior = new FlexibilityTest(story, stiffnesses, tools.diaphragms())
                        .decide(stiffnessSheet, load, tributary);
            }
            rigid = behavior == DiaphragmBehavior.FLEXIBLE
                    ? Optional.empty()
                    : Optional.of(new RigidPlan(stiffnessSheet, story, stiffnesses));
        }
        if (isFlexible()) {
            flexibleAnalysis().describe(stiffnessSheet);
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

    /** Shares out one load. The stories above must have shared it. */
    void distribute(BuildingLoad load, List<Story> stories, Optional<Torsion> torsion) {
        LoadKind kind = load.kind();
        if (isFlexible()) {
            // Within an envelope the flexible analysis stays flexible all the way down.
            Function<StoryDesign, WallShears> handed = upper ->
                    rigid.isPresent() ? upper.flexible.getOrDefault(kind, upper.shears(kind)) : upper.shears(kind);
            flexible.put(
                    kind,
                    flexibleAnalysis().analyze(sheet(flexibleSheets, kind), load, axis -> fromAbove(handed, axis)));
        }
        WallShears byArea = flexible.getOrDefault(kind, WallShears.NONE);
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

    private WallShears envelope(Sheet sheet, LoadKind load, WallShears byArea, WallShears byStiffness) {
        Map<String, Variable> larger = new HashMap<>();
        List<List<Text>> rows = new ArrayList<>();
        for (PlanWall wall : story.walls()) {
            Variable shear = Variable.of(PlanSymbols.WALL_SHEAR, Expr.max(byArea.of(wall), byStiffness.of(wall)));
            larger.put(wall.id(), shear);
            rows.add(row(wall.id(), byArea.of(wall), byStiffness.of(wall), shear));
        }
        sheet.table(Table.of(
                "Envelope of the two analyses, " + load.label(),
                List.of(
                        Column.words("Wall"),
                        Column.numbers("Flexible"),
                        Column.numbers("Rigid"),
                        Column.numbers("The larger, {}", PlanSymbols.WALL_SHEAR)),
                rows));
        return new WallShears(larger);
    }

    WallShears shears(LoadKind load) {
        return governing.getOrDefault(load, WallShears.NONE);
    }

    private List<Spans.PointLoad> fromAbove(Function<StoryDesign, WallShears> shears, Axis axis) {
        return above.map(upper -> Spans.fromAbove(upper.story, shears.apply(upper), axis))
                .orElse(List.of());
    }

    /** Designs the diaphragm's spans, and returns the collector force along each line. */
    List<LineCollectors.Result> designDiaphragm(List<BuildingLoad> loads) {
        List<LineCollectors.Result> collectors = new LevelDiaphragmDesign(
                        story, tools, (load, axis) -> fromAbove(upper -> upper.shears(load), axis), this::shears)
                .design(diaphragmSheet, loads);
        if (rigid.isPresent() && story.level().diaphragm().sheathing().isPresent()) {
            diaphragmSheet.notChecked(
                    "Diaphragm in torsion",
                    Text.plain(
                            "Its spans are checked as simple beams. The further shear by which a rigid diaphragm moves force between lines is not."));
        }
        return collectors;
    }

    boolean hasOffsetWallsAbove() {
        return Stream.of(Axis.values())
                .anyMatch(axis -> !Spans.offset(fromAbove(upper -> WallShears.NONE, axis), story.lines(axis))
                        .isEmpty());
    }

    private static Sheet sheet(Map<LoadKind, Sheet> sheets, LoadKind load) {
        return Objects.requireNonNull(sheets.get(load));
    }
}
