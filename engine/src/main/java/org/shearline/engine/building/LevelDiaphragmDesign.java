package org.shearline.engine.building;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.engine.loads.BuildingLoad;
import org.shearline.engine.loads.SeismicRules;

/**
 * What one level's diaphragm carries between the stories: its spans, and its collectors.
 *
 * @param fromAbove the shears that the story above puts on it
 * @param shears the shears of the walls below it
 */
record LevelDiaphragmDesign(
        Story story,
        BuildingTools tools,
        BiFunction<LoadKind, Axis, List<Spans.PointLoad>> fromAbove,
        Function<LoadKind, WallShears> shears) {
    List<LineCollectors.Result> design(Sheet sheet, List<BuildingLoad> loads) {
        Map<LoadKind, Function<Axis, Loading>> loadings = new EnumMap<>(LoadKind.class);
        loads.forEach(load -> loadings.put(load.kind(), axis -> loading(load, axis)));
        new DiaphragmSpans(story).design(sheet, tools.diaphragms(), loadings);
        LineCollectors collectors = new LineCollectors(sheet, story, tools);
        for (BuildingLoad load : loads) {
            for (Axis axis : Axis.values()) {
                List<WallLine> lines = story.lines(axis);
                Loading loading = loading(load, axis);
                for (int i = 0; i < lines.size(); i++) {
                    collectors.add(
                            load.kind(),
                            lines.get(i),
                            delivery(load.kind(), loading, lines, i),
                            shears.apply(load.kind()));
                }
            }
        }
        return collectors.finish();
    }

    private Loading loading(BuildingLoad load, Axis axis) {
        List<Spans.PointLoad> offset = Spans.offset(fromAbove.apply(load.kind(), axis), story.lines(axis));
        double factor = offset.isEmpty()
                ? 1
                : load.seismic()
                        .flatMap(SeismicRules::transferFactor)
                        .map(Variable::base)
                        .orElse(1.0);
        return new Loading(
                load.on(story.number(), axis).diaphragmForce().base(),
                story.spread(load, axis),
                offset.stream()
                        .map(each -> new Spans.PointLoad(each.line(), each.position(), factor * each.force()))
                        .toList());
    }

    /** The larger of a line's reaction from the diaphragm force and what it gains in shear at this level. */
    private LineCollectors.Delivery delivery(LoadKind load, Loading loading, List<WallLine> lines, int index) {
        WallLine line = lines.get(index);
        double fromSameLine = fromAbove.apply(load, line.axis()).stream()
                .filter(each -> each.line().equals(Optional.of(line.name())))
                .mapToDouble(Spans.PointLoad::force)
                .sum();
        double gained = Math.abs(shears.apply(load).total(line.walls()) - fromSameLine);
        double reaction = loading.force()
                + loading.transfers().stream()
                        .mapToDouble(Spans.PointLoad::force)
                        .sum();
        if (lines.size() > 1) {
            Spans spans = new Spans(lines, story.level().diaphragm().spans());
            reaction = Math.abs(loading.force() * spans.share(index, loading.spread(), 0)
                    + spans.transferred(index, loading.transfers()));
        }
        double here = line.position();
        double low = side(
                loading,
                index == 0 ? Optional.empty() : Optional.of(lines.get(index - 1).position()),
                loading.spread().from(),
                here);
        double high = side(
                loading,
                index == lines.size() - 1
                        ? Optional.empty()
                        : Optional.of(lines.get(index + 1).position()),
                loading.spread().to(),
                here);
        double lowShare = low + high > 0 ? low / (low + high) : 0.5;
        double whole = Math.max(gained, reaction);
        return new LineCollectors.Delivery(whole * lowShare, whole * (1 - lowShare));
    }

    /** The load that comes to a line from one side: up to midspan and by the lever rule, or all of an overhang. */
    private static double side(Loading loading, Optional<Double> neighbor, double edge, double here) {
        double far = neighbor.orElse(edge);
        double border = neighbor.isPresent() ? (far + here) / 2 : edge;
        return loading.spread(Math.min(border, here), Math.max(border, here), place -> 1)
                + loading.points(
                        Math.min(far, here),
                        Math.max(far, here),
                        place -> neighbor.isPresent() ? (place - far) / (here - far) : 1);
    }
}
