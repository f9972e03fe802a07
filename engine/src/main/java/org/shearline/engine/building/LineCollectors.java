package org.shearline.engine.building;

import static org.shearline.engine.building.PlanSymbols.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Clause;
import org.shearline.engine.rules.Combinations;
import org.shearline.engine.rules.Formula;
import org.shearline.engine.rules.Words;

/** The force in the collector along each line, which takes the diaphragm's reaction from each side and gives it to the walls. */
final class LineCollectors {
    private static final Symbol DELIVERED =
            Symbol.of("R_line", Measure.FORCE, "Force that a diaphragm delivers to a line");
    private static final Symbol GIVEN =
            Symbol.of("η_d", Measure.FACTOR, "Share of a line's force that the diaphragm has delivered up to a place");
    private static final Symbol TAKEN =
            Symbol.of("η_c", Measure.FACTOR, "Share of a line's force that the walls up to a place have taken");
    private static final Symbol FORCE = Symbol.of("N", Measure.FORCE, "Axial force in a collector");
    private static final Symbol CAPACITY = Symbol.of("N_cap", Measure.FORCE, "Axial capacity of a collector");

    /** What the diaphragm delivers to a line from the side of lesser and of greater coordinate, in newtons. */
    record Delivery(double low, double high) {}

    /** A line's largest collector force under one load, at the level of the design method. */
    record Result(WallLine line, LoadKind load, Variable force, Optional<Variable> capacity) {}

    private record Station(double place, Variable given, Variable taken, Expr force) {}

    private final Story story;
    private final Sheet sheet;
    private final BuildingTools tools;
    private final List<List<Text>> rows = new ArrayList<>();
    private final List<Result> results = new ArrayList<>();
    private Text formula = Text.EMPTY;

    LineCollectors(Sheet sheet, Story story, BuildingTools tools) {
        this.sheet = sheet;
        this.story = story;
        this.tools = tools;
    }

    /** Each side's reaction comes evenly along that side's own edge, and the walls take it as they share the shear. */
    void add(LoadKind load, WallLine line, Delivery delivery, WallShears shears) {
        double total = shears.total(line.walls());
        double whole = delivery.low() + delivery.high();
        if (total == 0 || whole == 0) {
            return;
        }
        List<Interval> low = edge(line, -1);
        List<Interval> high = edge(line, 1);
        Variable delivered = PlanSymbols.force(DELIVERED, whole);
        Station peak = Stream.of(
                        low.stream(), high.stream(), line.walls().stream().map(wall -> wall.extent(line.axis())))
                .flatMap(Function.identity())
                .flatMap(interval -> Stream.of(interval.from(), interval.to()))
                .sorted()
                .map(at -> {
                    Variable given = PlanSymbols.factor(
                            GIVEN, (delivery.low() * passed(low, at) + delivery.high() * passed(high, at)) / whole);
                    Variable taken = PlanSymbols.factor(
                            TAKEN,
                            line.walls().stream()
                                            .mapToDouble(wall -> shears.of(wall).base()
                                                    * passed(List.of(wall.extent(line.axis())), at))
                                            .sum()
                                    / total);
                    return new Station(
                            at, given, taken, delivered.times(given.minus(taken).abs()));
                })
                .reduce((first, second) -> second.force().exceeds(first.force()) ? second : first)
                .orElseThrow();
        formula = Text.formula(peak.force());
        Variable force = sheet.scope(load.label())
                .scope(line.id())
                .value("collector", PlanSymbols.force(FORCE, peak.force().base()));
        rows.add(row(
                line.name(),
                Words.capitalized(load),
                side(delivery.low(), low),
                side(delivery.high(), high),
                delivered,
                Text.equation(PlanSymbols.place(line.axis(), "", peak.place())),
                peak.given(),
                peak.taken(),
                force));
        Optional<Variable> capacity = line.walls().stream()
                .flatMap(wall -> wall.wall().collector().stream())
                .map(collector -> Variable.of(CAPACITY, collector.capacity()))
                .min(Comparator.comparingDouble(Variable::base));
        results.add(new Result(line, load, force, capacity));
    }

    /** Where the diaphragm meets a line on one side or, if it has no part there, on the other. */
    private List<Interval> edge(WallLine line, int side) {
        return Stream.of(side, -side, 0)
                .map(each -> story.outline().parts(line.axis(), line.position() + each * story.margin()))
                .filter(parts -> !parts.isEmpty())
                .findFirst()
                .orElseGet(() -> line.walls().stream()
                        .map(wall -> wall.extent(line.axis()))
                        .toList());
    }

    private static double passed(List<Interval> parts, double at) {
        return parts.stream().mapToDouble(part -> part.lengthBefore(at)).sum()
                / parts.stream().mapToDouble(Interval::length).sum();
    }

    private static Text side(double newtons, List<Interval> edge) {
        return newtons < Vector.HAIR
                ? Text.plain("—")
                : Text.of(
                        "{} over {}",
                        PlanSymbols.force(DELIVERED, newtons),
                        PlanSymbols.length(
                                edge.stream().mapToDouble(Interval::length).sum()));
    }

    /** Tabulates the forces, checks the worst line under each load, and returns all at the level of the design method. */
    List<Result> finish() {
        if (rows.isEmpty()) {
            return List.of();
        }
        sheet.note(
                Note.Kind.REMARK,
                Text.plain(
                        "A line's collector takes only what this level adds to it: the larger of its share of the diaphragm force and its gain in shear. That comes evenly along the diaphragm's edge on each side."));
        sheet.table(Table.of(
                "Largest collector force along each line, at strength level",
                List.of(
                        Column.words("Line"),
                        Column.words("Load"),
                        Column.numbers("From the low side"),
                        Column.numbers("From the high side"),
                        Column.numbers("{}", DELIVERED),
                        Column.words("Largest at"),
                        Column.numbers("{}", GIVEN),
                        Column.numbers("{}", TAKEN),
                        Column.numbers("{} = {}", FORCE, formula)),
                rows));
        for (LoadKind load : LoadKind.values()) {
            results.stream()
                    .filter(result -> result.load() == load && result.capacity().isPresent())
                    .max(Comparator.comparingDouble(result -> result.force().base()
                            / result.capacity().orElseThrow().base()))
                    .ifPresent(this::check);
        }
        List<String> unchecked = results.stream()
                .filter(result -> result.capacity().isEmpty())
                .map(result -> result.line().name())
                .distinct()
                .toList();
        if (!unchecked.isEmpty()) {
            sheet.notChecked(
                    "Collectors along the lines",
                    Text.of(
                            "No wall gives a collector capacity on line {}. The forces are in the collector schedule.",
                            Words.list(unchecked)));
        }
        if (results.stream().anyMatch(result -> result.load() == LoadKind.SEISMIC)) {
            sheet.notChecked(
                    "Increases on collectors",
                    Text.plain(
                            "No overstrength factor is applied, nor the increase that a reentrant corner or other irregularity may bring."));
        }
        return results.stream()
                .map(result -> new Result(
                        result.line(),
                        result.load(),
                        Variable.of(FORCE, atDesignLevel(result).expr()),
                        result.capacity()))
                .toList();
    }

    private Formula atDesignLevel(Result result) {
        return tools.combinations()
                .converted(
                        Variable.of(FORCE.at(result.line().name()), result.force()),
                        result.load(),
                        LoadLevel.STRENGTH,
                        Combinations.levelOf(tools.basis().method()));
    }

    private void check(Result worst) {
        Sheet scope = sheet.scope(worst.load().label());
        String title = Words.capitalized(worst.load()) + " collector, line "
                + worst.line().name();
        Variable force = atDesignLevel(worst).step(scope, "collector", FORCE, title + ", the worst");
        scope.check(
                "collectorRatio",
                title,
                force,
                worst.capacity().orElseThrow(),
                tools.standard().cite(Clause.BOUNDARY_MEMBERS),
                Text.plain("Strengthen the collector, or spread the walls along the line."));
    }
}
