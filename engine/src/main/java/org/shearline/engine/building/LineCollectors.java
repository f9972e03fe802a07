package org.shearline.engine.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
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
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.Words;
import org.shearline.engine.story.WorkedTable;

/** The force in the collector along each line, which takes the diaphragm's reaction from each side and gives it to the walls. */
final class LineCollectors {
    private static final Symbol EDGE =
            Symbol.of("ℓ", Measure.LENGTH, "Length of a diaphragm's edge on the low (1) or high (2) side of a line");
    private static final Symbol PASSED = Symbol.of("s", Measure.LENGTH, "Length of an edge or wall before a place");
    private static final Symbol GIVEN =
            Symbol.of("η_d", Measure.FACTOR, "Share of a line's force that the diaphragm has delivered up to a place");
    private static final Symbol TAKEN =
            Symbol.of("V_c", Measure.FORCE, "Shear that the walls of a line have taken up to a place");
    private static final Symbol FORCE = Symbol.of("N", Measure.FORCE, "Axial force in a collector");
    private static final Symbol CAPACITY = Symbol.of("N_cap", Measure.FORCE, "Axial capacity of a collector");

    /** A line's largest collector force under one load, at the level of the design method. */
    record Result(WallLine line, LoadKind load, Variable force, Optional<Variable> capacity) {}

    private record Station(double place, Variable force) {}

    private final Story story;
    private final Sheet sheet;

    private final BuildingTools tools;
    private final List<Result> results = new ArrayList<>();

    LineCollectors(Sheet sheet, Story story, BuildingTools tools) {
        this.sheet = sheet;
        this.story = story;
        this.tools = tools;
    }

    /** Each side's reaction comes evenly along that side's own edge, and the walls take it as they share the shear. */
    void add(LoadKind load, List<Deliveries.Delivery> deliveries, WallShears shears) {
        WorkedTable table = new WorkedTable();
        for (Deliveries.Delivery delivery : deliveries) {
            WallLine line = delivery.line();
            if (shears.total(line.walls()) == 0 || delivery.force().base() == 0) {
                continue;
            }
            Run run = new Run(delivery, edge(line, -1), edge(line, 1), shears);
            Station peak = run.stations()
                    .map(at -> new Station(at, run.force(new WorkedTable(), at)))
                    .reduce((first, second) -> second.force().exceeds(first.force()) ? second : first)
                    .orElseThrow();
            Variable force =
                    sheet.scope(load.label()).scope(line.id()).value("collector", run.force(table, peak.place()));
            Optional<Variable> capacity = line.walls().stream()
                    .flatMap(wall -> wall.wall().collector().stream())
                    .map(collector -> Variable.of(CAPACITY, collector.capacity()))
                    .min(Comparator.comparingDouble(Variable::base));
            results.add(new Result(line, load, force, capacity));
        }
        table.print(sheet, "Largest " + load.label() + " collector force along each line, at strength level");
    }

    /** A line, with the diaphragm's edge on its low and its high side. */
    private record Run(Deliveries.Delivery delivery, List<Interval> low, List<Interval> high, WallShears shears) {
        /** The force changes its slope only where an edge or a wall starts or ends. */
        Stream<Double> stations() {
            WallLine line = delivery.line();
            return Stream.of(low.stream(), high.stream(), line.walls().stream().map(wall -> wall.extent(line.axis())))
                    .flatMap(Function.identity())
                    .flatMap(interval -> Stream.of(interval.from(), interval.to()))
                    .distinct()
                    .sorted();
        }

        Variable force(WorkedTable table, double at) {
            WallLine line = delivery.line();
            table.row("Line", line.name());
            table.words("Largest at", Text.equation(PlanSymbols.place(line.axis(), "", at)));
            Expr ofLow = passed(table, low, "1", at);
            Expr ofHigh = passed(table, high, "2", at);
            Expr sides = delivery.low().plus(delivery.high());
            Variable given = sides.base() > 0
                    ? table.work(
                            GIVEN,
                            delivery.low()
                                    .times(ofLow)
                                    .plus(delivery.high().times(ofHigh))
                                    .over(sides))
                    : table.workInCell(GIVEN, ofLow.plus(ofHigh).over(Expr.constant(2)));
            double newtons = 0;
            for (PlanWall wall : line.walls()) {
                Interval extent = wall.extent(line.axis());
                newtons += shears.of(wall).base() * extent.lengthBefore(at) / extent.length();
            }
            Variable taken = table.show(PlanSymbols.force(TAKEN, newtons));
            Variable total = PlanSymbols.force(Deliveries.WALLS, shears.total(line.walls()));
            return table.work(
                    FORCE, delivery.force().times(given.minus(taken.over(total)).abs()));
        }

        private static Expr passed(WorkedTable table, List<Interval> edge, String side, double at) {
            double before =
                    edge.stream().mapToDouble(part -> part.lengthBefore(at)).sum();
            double length = edge.stream().mapToDouble(Interval::length).sum();
            return table.show(PASSED.at(side), Vector.length(before))
                    .over(table.show(EDGE.at(side), Vector.length(length)));
        }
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

    static void explain(Sheet sheet) {
        Expr byOneWall = PlanSymbols.force(PlanSymbols.WALL_SHEAR, 1)
                .times(Variable.of(PASSED, Vector.length(1)))
                .over(Variable.of(Symbols.WALL_LENGTH, Vector.length(1)));
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "A line's collector takes only what this level adds to it: the larger of its share of the diaphragm force and its gain in shear. That comes evenly along the diaphragm's edge {} on the low (1) and the high (2) side, as each is loaded up to midspan. A length {} of an edge or a wall lies before the place in question, and {} sums {} over the walls.",
                        EDGE,
                        PASSED,
                        TAKEN,
                        Text.formula(byOneWall)));
    }

    /** Checks the worst line under each load, and returns all at the level of the design method. */
    List<Result> finish() {
        if (results.isEmpty()) {
            return List.of();
        }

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
