package org.shearline.engine.building;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.engine.loads.BuildingLoad;
import org.shearline.engine.loads.SeismicRules;
import org.shearline.engine.rules.Words;
import org.shearline.engine.story.WorkedTable;

/**
 * What one level's diaphragm carries between the stories: its spans, and its collectors.
 *
 * @param fromAbove the shears that the story above puts on it
 * @param shears the shears of the walls below it
 */
record LevelDiaphragmDesign(
        Story story,
        BuildingTools tools,
        Explanations explanations,
        BiFunction<LoadKind, Axis, List<PointLoad>> fromAbove,
        Function<LoadKind, WallShears> shears) {
    static final Symbol FORCE = Symbol.of("F_d", Measure.BUILDING_FORCE, "Design force on a diaphragm");
    private static final Symbol ABOVE =
            Symbol.of("V_a", Measure.FORCE, "Shear of the walls of a line above, or a skewed wall's component");

    List<LineCollectors.Result> design(Sheet sheet, List<BuildingLoad> loads) {
        DiaphragmSpans spans = new DiaphragmSpans(story);
        List<Bay> bays = spans.bays(sheet);
        if (!bays.isEmpty()) {
            DiaphragmSpans.explain(explanations.first("spans", sheet));
        }
        LineCollectors.explain(explanations.first("collectors", sheet));
        LineCollectors collectors = new LineCollectors(sheet, story, tools);
        Map<LoadKind, Map<Bay, EvenLoad>> spanLoads = new EnumMap<>(LoadKind.class);
        for (BuildingLoad load : loads) {
            LoadKind kind = load.kind();
            Sheet scope = sheet.scope(kind.label());
            Map<Axis, Loading> loadings = loadings(scope, load);
            spanLoads.put(
                    kind,
                    SpanLoads.work(
                            scope.scope("span"),
                            Words.capitalized(kind) + " load on the diaphragm spans, at strength level",
                            bays,
                            loadings));
            WallShears below = shears.apply(kind);
            collectors.add(
                    kind,
                    new Deliveries(story, loadings, axis -> fromAbove.apply(kind, axis), below).work(scope, kind),
                    below);
        }
        spans.design(tools.diaphragms(), bays, spanLoads);
        return collectors.finish();
    }

    /** The diaphragm force, and the shears from above that pass through the diaphragm, with any factor on them. */
    private Map<Axis, Loading> loadings(Sheet sheet, BuildingLoad load) {
        Map<Axis, Loading> loadings = new EnumMap<>(Axis.class);
        WorkedTable table = new WorkedTable();
        for (Axis axis : Axis.values()) {
            List<PointLoad> passing = new ArrayList<>();
            for (PointLoad wall : PointLoad.offset(fromAbove.apply(load.kind(), axis), story.lines(axis))) {
                table.row("From", wall.name());
                table.words("Along", axis);
                Variable shear = table.show(PlanSymbols.force(ABOVE, wall.force()));
                Expr factored = load.seismic()
                        .flatMap(SeismicRules::transferFactor)
                        .map(factor -> table.show(factor).times(shear))
                        .orElse(shear);
                passing.add(wall.carrying(table.work(Transfers.SHEAR, factored).base()));
            }
            Variable force = Variable.of(FORCE, load.on(story.number(), axis).diaphragmForce());
            loadings.put(axis, new Loading(Spread.of(story, load, axis, force), passing));
        }
        table.print(sheet, Words.capitalized(load.kind()) + " shear that passes through the diaphragm");
        return loadings;
    }
}
