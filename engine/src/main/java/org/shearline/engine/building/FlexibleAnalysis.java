package org.shearline.engine.building;

import static org.shearline.engine.building.PlanSymbols.LEVEL_FORCE;
import static org.shearline.engine.building.PlanSymbols.LINE_SHEAR;
import static org.shearline.engine.building.PlanSymbols.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.SpanRule;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.loads.BuildingLoad;
import org.shearline.engine.plan.Profile;
import org.shearline.engine.rules.Words;

/** Shares a story's force among its lines of walls as a flexible diaphragm does, whatever their stiffness. */
record FlexibleAnalysis(Story story, LineSharing sharing, Reference clause) {
    private static final Symbol SHARE =
            Symbol.of("η_F", Measure.FACTOR, "Share of a level's force that goes to a line");
    private static final Symbol FROM_ABOVE =
            Symbol.of("V_up", Measure.FORCE, "Shear that comes to a line from the story above");

    private record Share(double value, String pattern) {}

    /** Explains the method, once for all loads. */
    void describe(Sheet sheet) {
        boolean tributary = story.level().diaphragm().spans() == SpanRule.TRIBUTARY;
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "Each line takes {}. Seismic force is spread as the plan's area is, and wind as it acts on the walls and roof that the level takes. A wall above puts its shear on its own line, or by the lever rule on the lines at each side.",
                        tributary
                                ? "the force within its tributary width"
                                : "its reaction from the simple spans and overhangs beside it"),
                clause);
        if (story.centerOfMass().minus(story.outline().centroid()).norm() > story.tolerance()) {
            sheet.note(
                    Note.Kind.WARNING,
                    Text.plain(
                            "The given center of mass is not the centroid of the outline, and the flexible analysis takes no account of it."));
        }
    }

    WallShears analyze(Sheet sheet, BuildingLoad load, Function<Axis, List<Spans.PointLoad>> fromAbove) {
        List<List<Text>> rows = new ArrayList<>();
        Map<WallLine, Variable> lineShears = new LinkedHashMap<>();
        Expr formula = null;
        for (Axis axis : Axis.values()) {
            Spans spans = new Spans(story.lines(axis), story.level().diaphragm().spans());
            Profile spread = story.spread(load, axis);
            Variable force =
                    Variable.of(LEVEL_FORCE, load.on(story.number(), axis).force());
            List<Spans.PointLoad> above = fromAbove.apply(axis);
            for (int i = 0; i < spans.lines().size(); i++) {
                WallLine line = spans.lines().get(i);
                Share largest = largestShare(load, axis, spans, i, spread);
                Variable share = PlanSymbols.factor(SHARE, largest.value());
                Variable handed = PlanSymbols.force(FROM_ABOVE, spans.fromAbove(i, above));
                formula = share.times(force).plus(handed);
                Variable shear = sheet.scope(line.id()).value("shear", Variable.of(LINE_SHEAR, formula));
                lineShears.put(line, shear);
                Text width = spans.rule() == SpanRule.TRIBUTARY
                        ? tributary(load, force, spread, spans.border(i, spread), spans.border(i + 1, spread))
                        : Text.plain("Simple beam");
                rows.add(row(
                        line.name(),
                        Text.equation(PlanSymbols.place(axis.other(), "", line.position())),
                        width,
                        largest.pattern(),
                        share,
                        force,
                        handed,
                        shear));
            }
        }
        sheet.table(Table.of(
                Words.capitalized(load.kind()) + " shear in each line, at strength level",
                List.of(
                        Column.words("Line"),
                        Column.words("At"),
                        Column.words("Tributary"),
                        Column.words("Case"),
                        Column.numbers("{}", SHARE),
                        Column.numbers("{}", LEVEL_FORCE),
                        Column.numbers("{}", FROM_ABOVE),
                        Column.numbers("{} = {}", LINE_SHEAR, Text.formula(Objects.requireNonNull(formula)))),
                rows));
        return sharing.share(sheet, load.kind(), lineShears);
    }

    /** The width that a line takes and what is within it: the plan's area, or the wind. */
    private static Text tributary(BuildingLoad load, Variable force, Profile spread, double from, double to) {
        Text width = Text.of("{} to {}", PlanSymbols.length(from), PlanSymbols.length(to));
        double within = spread.integral(from, to, place -> 1);
        return Text.of(
                "{}, {}",
                width,
                load.kind() == LoadKind.SEISMIC
                        ? Text.amount(Quantity.of(within, Unit.SQUARE_METER), Measure.AREA)
                        : Text.amount(Quantity.of(force.base() * within / spread.total(), Unit.NEWTON), Measure.FORCE));
    }

    private Share largestShare(BuildingLoad load, Axis axis, Spans spans, int line, Profile spread) {
        double size = story.outline().size(axis.other());
        return load.patterns().stream()
                .filter(pattern -> pattern.onFlexible() && pattern.factor(axis) != 0)
                .map(pattern -> new Share(
                        Math.abs(pattern.factor(axis)) * spans.share(line, spread, pattern.shift(axis) * size),
                        pattern.name()))
                .max(Comparator.comparingDouble(share -> Math.abs(share.value())))
                .orElseThrow();
    }
}
