package org.shearline.engine.building;

import static org.shearline.engine.building.PlanSymbols.row;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;

/** The force in the collector along each line, which takes a diaphragm's reaction evenly and gives it to the walls. */
final class LineCollectors {
    private static final Symbol DELIVERED =
            Symbol.of("R_line", Measure.FORCE, "Force that a diaphragm delivers to a line");
    private static final Symbol LENGTH = Symbol.of("L_c", Measure.LENGTH, "Length of a line's collector");
    private static final Symbol PLACE = Symbol.of("x_c", Measure.LENGTH, "Distance along a collector");
    private static final Symbol TAKEN =
            Symbol.of("η_c", Measure.FACTOR, "Share of a line's force that the walls up to a place have taken");
    private static final Symbol FORCE = Symbol.of("N", Measure.FORCE, "Axial force in a collector");

    private record Station(Variable place, Variable taken, Expr force) {}

    private final Story story;
    private final Sheet sheet;
    private final List<List<Text>> rows = new ArrayList<>();
    private Text formula = Text.EMPTY;

    LineCollectors(Sheet sheet, Story story) {
        this.sheet = sheet;
        this.story = story;
    }

    /** The walls take the force in the proportions of their shears. */
    void add(LoadKind load, WallLine line, double newtons, WallShears shears) {
        double total = shears.total(line.walls());
        if (total == 0) {
            return;
        }
        Axis axis = line.axis();
        List<Double> ends = line.walls().stream()
                .flatMap(wall -> Stream.of(wall.start(), wall.end()))
                .map(end -> end.along(axis))
                .toList();
        List<Double> edges = Stream.concat(
                        ends.stream(), story.outline().crossings(axis, line.position(), story.tolerance()).stream())
                .toList();
        double start = Collections.min(edges);
        Variable length = Variable.of(LENGTH, Vector.length(Collections.max(edges) - start));
        Variable delivered = PlanSymbols.force(DELIVERED, newtons);
        Station peak = ends.stream()
                .sorted()
                .map(at -> {
                    Variable place = Variable.of(PLACE, Vector.length(at - start));
                    Variable taken = PlanSymbols.factor(
                            TAKEN,
                            line.walls().stream()
                                            .mapToDouble(wall -> shears.of(wall).base() * passed(wall, axis, at))
                                            .sum()
                                    / total);
                    return new Station(
                            place,
                            taken,
                            delivered.times(place.over(length).minus(taken).abs()));
                })
                .reduce((first, second) -> second.force().exceeds(first.force()) ? second : first)
                .orElseThrow();
        formula = Text.formula(peak.force());
        Variable force = sheet.scope(load.label())
                .scope(line.id())
                .value("collector", PlanSymbols.force(FORCE, peak.force().base()));
        rows.add(row(line.name(), Words.capitalized(load), delivered, length, peak.place(), peak.taken(), force));
    }

    /** How much of a wall lies before a place. */
    private static double passed(PlanWall wall, Axis axis, double at) {
        double from = Math.min(wall.start().along(axis), wall.end().along(axis));
        return Math.max(0, Math.min(1, (at - from) / wall.length()));
    }

    void finish() {
        if (rows.isEmpty()) {
            return;
        }
        sheet.table(Table.of(
                "Largest collector force along each line, at strength level",
                List.of(
                        Column.words("Line"),
                        Column.words("Load"),
                        Column.numbers("{}", DELIVERED),
                        Column.numbers("{}", LENGTH),
                        Column.numbers("{}", PLACE),
                        Column.numbers("{}", TAKEN),
                        Column.numbers("{} = {}", FORCE, formula)),
                rows));
        sheet.notChecked(
                "Collectors along the lines",
                Text.plain(
                        "Their forces are tabulated with each level, without any overstrength factor. The members and their connections are not checked."));
    }
}
