package org.shearline.engine.mechanics.building;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.DiaphragmBehavior;
import org.shearline.api.model.SpanRule;
import org.shearline.api.units.Measure;
import org.shearline.engine.mechanics.diaphragm.Diaphragms;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.loads.SeismicRules;
import org.shearline.engine.rules.tables.WorkedTable;

/** Calls a diaphragm flexible where it deflects more than twice as much as the walls at the ends of its span drift. */
record FlexibilityTest(Story story, Stiffnesses stiffnesses, Diaphragms diaphragms) {
    private static final Symbol LINE_STIFFNESS =
            Symbol.of("ΣK", Measure.STIFFNESS, "Sum of the stiffnesses of the walls in a line");
    private static final Symbol DRIFT =
            Symbol.of("δ_w", Measure.SMALL_LENGTH, "Drift of a line of walls under its tributary force");
    private static final Symbol RATIO =
            Symbol.of("FR", Measure.FACTOR, "Diaphragm deflection over the mean drift of its walls");

    /** Where some spans are flexible and others are not, both analyses are made. */
    DiaphragmBehavior decide(Sheet sheet, BuildingLoad load, Function<Axis, List<PointLoad>> fromAbove) {
        Reference clause = load.seismic()
                .map(SeismicRules::flexibilityTest)
                .orElse(Reference.principle("The two-times-drift test"));
        if (!story.hasTwoLinesEachWay()
                || Stream.of(Axis.values())
                        .flatMap(axis -> story.lines(axis).stream())
                        .anyMatch(line ->
                                stiffnesses.total(LINE_STIFFNESS, line.walls()).base() == 0)) {
            sheet.note(
                    Note.Kind.REMARK,
                    Text.plain(
                            "The diaphragm does not span between two working lines of walls in each direction, so it must act as rigid."),
                    clause);
            return DiaphragmBehavior.RIGID;
        }
        Set<Boolean> verdicts = testSpans(sheet, load, fromAbove);
        if (!verdicts.contains(true)) {
            sheet.note(
                    Note.Kind.REMARK,
                    Text.plain("No span deflects more than twice its walls' drift, so the diaphragm is rigid."),
                    clause);
            return DiaphragmBehavior.RIGID;
        }
        boolean flexible = verdicts.size() == 1 && story.skewedWalls().isEmpty();
        sheet.note(
                Note.Kind.REMARK,
                Text.plain(
                        flexible
                                ? "Every span deflects more than twice its walls' drift, so the diaphragm is flexible."
                                : "The spans differ, or some walls are skewed, so each wall takes the larger of its flexible and rigid shears."),
                clause);
        return flexible ? DiaphragmBehavior.FLEXIBLE : DiaphragmBehavior.ENVELOPE;
    }

    /** Whether each span is flexible. The walls drift under the level force as it stands, so the diaphragm must too. */
    private Set<Boolean> testSpans(Sheet sheet, BuildingLoad load, Function<Axis, List<PointLoad>> fromAbove) {
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "The test takes the {} force at strength level, shared by tributary width in this story and those above.",
                        load.kind()));
        Map<WallLine, Variable> drifts = drifts(sheet, load, fromAbove);
        List<Bay> bays = Stream.of(Axis.values())
                .flatMap(axis -> Bay.of(story, axis).stream())
                .filter(Bay::isSimple)
                .toList();
        Map<Bay, EvenLoad> loads = SpanLoads.work(
                sheet,
                "Load on the diaphragm spans, from the level's force",
                bays,
                Loading.ofLevelForce(story, load, axis -> List.of()));
        Set<Boolean> verdicts = new HashSet<>();
        WorkedTable table = new WorkedTable();
        for (Bay bay : bays) {
            List<WallLine> ends = new Spans(story.lines(bay.axis()), SpanRule.TRIBUTARY)
                    .around(bay.reach().middle());
            Variable first = Variable.of(DRIFT.at(1), Objects.requireNonNull(drifts.get(ends.get(0))));
            Variable second = Variable.of(DRIFT.at(2), Objects.requireNonNull(drifts.get(ends.get(1))));
            if (first.base() + second.base() > 0) {
                table.row("Span", bay.id());
                table.words("Where", Words.capitalized(bay.name()));
                Variable deflection = table.show(diaphragms.deflection(
                        sheet.scope(bay.id()).scope("span"),
                        new DiaphragmSpans(story).diaphragm(bay),
                        Objects.requireNonNull(loads.get(bay)).value()));
                Expr mean = table.show(first).plus(table.show(second)).over(Expr.constant(2));
                boolean flexible = table.work(RATIO, deflection.over(mean)).exceeds(Expr.constant(2));
                table.words("The span is", flexible ? "Flexible" : "Rigid");
                verdicts.add(flexible);
            }
        }
        table.print(sheet, "Flexibility of each span");
        return verdicts;
    }

    private Map<WallLine, Variable> drifts(Sheet sheet, BuildingLoad load, Function<Axis, List<PointLoad>> fromAbove) {
        Map<WallLine, Variable> drifts = new HashMap<>();
        WorkedTable table = new WorkedTable();
        LineShears.tributary(sheet, story, load, fromAbove).shears().forEach((line, shear) -> {
            table.row("Line", line.name());
            drifts.put(
                    line,
                    table.work(
                            DRIFT,
                            table.show(shear).over(table.show(stiffnesses.total(LINE_STIFFNESS, line.walls())))));
        });
        table.print(sheet, "Drift of each line");
        return drifts;
    }
}
