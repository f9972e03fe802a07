package org.shearline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Verdict;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.Model;
import org.shearline.api.model.Wall;
import org.shearline.api.model.WallType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Design one wall by each method, side by side.")
final class CompareCommand implements Callable<Integer> {
    private static final int MOST_NAMED = 20;

    private record Row(String title, String id) {}

    private static final List<Row> PER_LOAD = List.of(
            new Row("shear ratio", "ratio"),
            new Row("hold-down force", "tension"),
            new Row("strap force", "strap"),
            new Row("distributed uplift", "uplift"),
            new Row("deflection", "deflection"));

    @Parameters(index = "0", paramLabel = "MODEL", description = "A YAML or JSON model.")
    Path model = Path.of("");

    @Parameters(index = "1", paramLabel = "WALL", description = "The id of a wall in it.")
    String wall = "";

    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    CompareCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Shearline shearline = loader.get();
        // Calculated as it stands first, so that its own faults are input errors with their lines.
        Model given = shearline.calculate(Disk.read(model)).model();
        requireWall(given.walls().stream().map(Wall::id).toList());
        List<Trial> trials = Arrays.stream(WallType.values())
                .map(type -> Trial.of(shearline, given, wall, type))
                .toList();
        terminal.print(table(trials));
        for (Trial trial : trials) {
            String method = trial.type().label();
            terminal.print(Layout.section(method + (trial.applies() ? " fails" : " does not apply"), trial.reasons()));
            terminal.print(Layout.section("Warnings under " + method, trial.warnings()));
            terminal.print(Layout.section("Overrides that " + method + " does not use", trial.unusedOverrides()));
        }
        return trials.stream().allMatch(trial -> trial.verdict() == Verdict.FAIL) ? Exit.FAIL : Exit.PASS;
    }

    private void requireWall(List<String> ids) {
        if (!ids.contains(wall)) {
            String first = ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
            String known =
                    ids.isEmpty() ? "it has none" : "its walls are " + first + (ids.size() > MOST_NAMED ? ", ..." : "");
            throw Disk.refusal(model, "has no wall '" + wall + "'; " + known);
        }
    }

    private List<String> table(List<Trial> trials) {
        List<List<String>> rows = new ArrayList<>();
        add(rows, "Wall " + wall, trials, trial -> Optional.of(trial.type().label()));
        for (LoadKind load : LoadKind.values()) {
            String name = load == LoadKind.SEISMIC ? "Seismic " : "Wind ";
            for (Row row : PER_LOAD) {
                add(rows, name + row.title(), trials, trial -> trial.printed(load.label() + "." + row.id()));
            }
        }
        add(rows, "Hold-downs", trials, trial -> trial.printed("holdDownCount"));
        add(
                rows,
                "Other elements that fail",
                trials,
                trial -> Optional.of(trial.othersFailing().size())
                        .filter(count -> count > 0 && trial.applies())
                        .map(String::valueOf));
        add(
                rows,
                "Items not checked",
                trials,
                trial -> Optional.of(trial.notes(Note.Kind.NOT_CHECKED).size())
                        .filter(count -> count > 0)
                        .map(String::valueOf));
        add(
                rows,
                "Result",
                trials,
                trial -> Optional.of(trial.applies() ? Wording.verdict(trial.verdict()) : "does not apply"));
        return Layout.table(
                rows, IntStream.rangeClosed(1, trials.size()).boxed().collect(Collectors.toSet()));
    }

    /** Adds a row, unless no method has a value for it. */
    private static void add(
            List<List<String>> rows, String title, List<Trial> trials, Function<Trial, Optional<String>> cell) {
        List<Optional<String>> cells = trials.stream().map(cell).toList();
        if (cells.stream().anyMatch(Optional::isPresent)) {
            rows.add(Stream.concat(Stream.of(title), cells.stream().map(text -> text.orElse("-")))
                    .toList());
        }
    }
}
