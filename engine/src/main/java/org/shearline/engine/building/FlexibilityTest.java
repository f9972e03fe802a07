package org.shearline.engine.building;

import static org.shearline.engine.building.PlanSymbols.row;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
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
import org.shearline.api.model.DiaphragmBehavior;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.model.SpanRule;
import org.shearline.api.units.Measure;
import org.shearline.engine.diaphragm.Diaphragms;
import org.shearline.engine.loads.BuildingLoad;
import org.shearline.engine.loads.SeismicRules;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;

/** Calls a diaphragm flexible where it deflects more than twice as much as the walls at the ends of its span drift. */
record FlexibilityTest(Story story, Stiffnesses stiffnesses, Diaphragms diaphragms) {
    private static final Symbol DIAPHRAGM = Symbol.of("δ_d", Measure.SMALL_LENGTH, "Deflection of a diaphragm span");
    private static final Symbol DRIFT =
            Symbol.of("δ_w", Measure.SMALL_LENGTH, "Drift of a line of walls under its tributary force");
    private static final Symbol RATIO =
            Symbol.of("FR", Measure.FACTOR, "Diaphragm deflection over the mean drift of its walls");

    /** Where some spans are flexible and others are not, both analyses are made. */
    DiaphragmBehavior decide(Sheet sheet, BuildingLoad load, Function<Axis, List<Spans.PointLoad>> fromAbove) {
        Reference clause = load.seismic()
                .map(SeismicRules::flexibilityTest)
                .orElse(Reference.principle("The two-times-drift test"));
        if (!story.hasTwoLinesEachWay()
                || Stream.of(Axis.values())
                        .flatMap(axis -> story.lines(axis).stream())
                        .anyMatch(line -> stiffnesses.total(line.walls()) == 0)) {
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

    /** Whether each span is flexible. */
    private Set<Boolean> testSpans(Sheet sheet, BuildingLoad load, Function<Axis, List<Spans.PointLoad>> fromAbove) {
        List<List<Text>> rows = new ArrayList<>();
        Set<Boolean> verdicts = new HashSet<>();
        Expr formula = Expr.constant(0);
        // The walls drift under the level force as it stands, so the diaphragm must too.
        LoadLevel atFaceValue = load.kind() == LoadKind.WIND ? LoadLevel.ASD : LoadLevel.STRENGTH;
        DiaphragmSpans cutter = new DiaphragmSpans(story);
        for (Axis axis : Axis.values()) {
            Spans spans = new Spans(story.lines(axis), SpanRule.TRIBUTARY);
            Loading loading =
                    new Loading(load.on(story.number(), axis).force().base(), story.spread(load, axis), List.of());
            for (Bay bay : Bay.of(story, axis).stream().filter(Bay::isSimple).toList()) {
                int left =
                        spans.lines().stream().map(WallLine::position).toList().indexOf(bay.from());
                EvenLoad even = EvenLoad.on(bay, List.of(), loading);
                Variable deflection = Variable.of(
                        DIAPHRAGM,
                        diaphragms.deflection(
                                Sheet.scratch(),
                                cutter.diaphragm(story.id(), bay, Map.of(load.kind(), even), atFaceValue),
                                load.kind()));
                Variable first = drift(spans, left, 1, loading, fromAbove.apply(axis));
                Variable second = drift(spans, left + 1, 2, loading, fromAbove.apply(axis));
                if (first.base() + second.base() > 0) {
                    formula = deflection.over(first.plus(second).over(Expr.constant(2)));
                    boolean flexible = formula.exceeds(Expr.constant(2));
                    verdicts.add(flexible);
                    rows.add(row(
                            Words.capitalized(bay.name()),
                            even.value(),
                            deflection,
                            first,
                            second,
                            Variable.of(RATIO, formula),
                            flexible ? "Flexible" : "Rigid"));
                }
            }
        }
        sheet.table(Table.of(
                "Flexibility of each span under the level's " + load.kind().label() + " force",
                List.of(
                        Column.words("Span"),
                        Column.numbers("Even load"),
                        Column.numbers("{}", DIAPHRAGM),
                        Column.numbers("{}", DRIFT.at(1)),
                        Column.numbers("{}", DRIFT.at(2)),
                        Column.numbers("{} = {}", RATIO, Text.formula(formula)),
                        Column.words("Above 2?")),
                rows));
        return verdicts;
    }

    private Variable drift(Spans spans, int line, int end, Loading loading, List<Spans.PointLoad> fromAbove) {
        double shear = loading.force() * spans.share(line, loading.spread(), 0) + spans.fromAbove(line, fromAbove);
        return Variable.of(
                DRIFT.at(end),
                Vector.length(shear / stiffnesses.total(spans.lines().get(line).walls())));
    }
}
