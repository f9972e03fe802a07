package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.loads.SeismicRules;
import org.shearline.engine.rules.tables.WorkedTable;

/**
 * What one level's diaphragm carries between the stories: its spans, and its collectors.
 *
 * @param upper the story above, if there is one
 * @param shears the shears of the walls below it
 */
record LevelDiaphragmDesign(
        Story story,
        BuildingTools tools,
        Explanations explanations,
        Optional<Upper> upper,
        Function<LoadKind, WallShears> shears) {
    static final Symbol FORCE = Symbol.of("F_d", Measure.BUILDING_FORCE, "Design force on a diaphragm");
    private static final Symbol FACTORED =
            Symbol.of("V_o", Measure.FORCE, "Shear from above that passes through a diaphragm, with its factor");

    record Upper(Story story, Function<LoadKind, WallShears> shears) {
        List<CollectorRun.LoadedWall> on(WallLine below, LoadKind load) {
            return story.lines(below.axis()).stream()
                    .filter(line -> line.name().equals(below.name()))
                    .flatMap(line -> CollectorRun.LoadedWall.of(line, shears.apply(load)).stream())
                    .toList();
        }
    }

    List<LineCollectors.Result> design(Sheet sheet, List<BuildingLoad> loads) {
        DiaphragmSpans spans = new DiaphragmSpans(story);
        List<Bay> bays = spans.bays(sheet);
        if (!bays.isEmpty()) {
            DiaphragmSpans.explain(explanations.first("spans", sheet));
        }
        CollectorRun.explain(explanations.first("collectors", sheet));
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
                    new Deliveries(story, loadings, axis -> fromAbove(kind, axis), below).work(scope, kind),
                    below,
                    line -> upper.map(above -> above.on(line, kind)));
            loadings.values().forEach(loading -> DiaphragmSpans.noteLoadBeyond(scope, bays, loading, story.margin()));
        }
        spans.design(tools.diaphragms(), bays, spanLoads);
        return collectors.finish();
    }

    private List<PointLoad> fromAbove(LoadKind load, Axis axis) {
        return upper.map(above ->
                        PointLoad.fromAbove(above.story(), above.shears().apply(load), axis))
                .orElse(List.of());
    }

    /** The diaphragm force, and the shears from above that pass through the diaphragm, with any factor on them. */
    private Map<Axis, Loading> loadings(Sheet sheet, BuildingLoad load) {
        Map<Axis, Loading> loadings = new EnumMap<>(Axis.class);
        Optional<Variable> factor = load.seismic().flatMap(SeismicRules::transferFactor);
        WorkedTable table = new WorkedTable();
        for (Axis axis : Axis.values()) {
            List<PointLoad> passing = new ArrayList<>();
            for (PointLoad wall : PointLoad.offset(fromAbove(load.kind(), axis), story.lines(axis))) {
                table.row("From", wall.name());
                table.words("Along", axis);
                Variable shear = table.show(PlanSymbols.force(PointLoad.SHEAR, wall.force()));
                passing.add(wall.carrying(factor.map(
                                found -> table.work(FACTORED, table.show(found).times(shear)))
                        .orElse(shear)
                        .base()));
            }
            Variable force = Variable.of(FORCE, load.on(story.number(), axis).diaphragmForce());
            loadings.put(
                    axis,
                    new Loading(
                            Spread.of(story, load, axis, force),
                            passing,
                            factor.isPresent() ? FACTORED : PointLoad.SHEAR));
        }
        table.print(sheet, Words.capitalized(load.kind()) + " shear that passes through the diaphragm");
        return loadings;
    }
}
