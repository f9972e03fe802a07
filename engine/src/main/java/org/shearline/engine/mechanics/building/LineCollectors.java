package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.rules.Clause;
import org.shearline.engine.rules.Combinations;
import org.shearline.engine.rules.Formula;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.tables.WorkedTable;

/** Tabulates the force in the collector along each line of a level, and checks the worst. */
final class LineCollectors {
    private static final Symbol FORCE = CollectorRun.FORCE;
    private static final Symbol CAPACITY = Symbol.of("N_cap", Measure.FORCE, "Axial capacity of a collector");

    /** A line's largest collector force under one load, at the level of the design method. */
    record Result(WallLine line, LoadKind load, Variable force, Optional<Variable> capacity) {}

    private final Story story;
    private final Sheet sheet;

    private final BuildingTools tools;
    private final List<Result> results = new ArrayList<>();

    LineCollectors(Sheet sheet, Story story, BuildingTools tools) {
        this.sheet = sheet;
        this.story = story;
        this.tools = tools;
    }

    /** With {@code above} giving the walls over a line, unless this is the top story. */
    void add(
            LoadKind load,
            List<Deliveries.Delivery> deliveries,
            WallShears shears,
            Function<WallLine, Optional<List<CollectorRun.LoadedWall>>> above) {
        WorkedTable table = new WorkedTable();
        for (Deliveries.Delivery delivery : deliveries) {
            WallLine line = delivery.line();
            if (shears.total(line.walls()) == 0) {
                continue;
            }
            CollectorRun run = new CollectorRun(
                    delivery,
                    edge(line, -1),
                    edge(line, 1),
                    above.apply(line),
                    CollectorRun.LoadedWall.of(line, shears));
            Variable force = sheet.scope(load.label()).scope(line.id()).value("collector", run.largest(table));
            Optional<Variable> capacity = line.walls().stream()
                    .flatMap(wall -> wall.wall().collector().stream())
                    .map(collector -> Variable.of(CAPACITY, collector.capacity()))
                    .min(Comparator.comparingDouble(Variable::base));
            results.add(new Result(line, load, force, capacity));
        }
        table.print(sheet, "Largest " + load.label() + " collector force along each line, at strength level");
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
