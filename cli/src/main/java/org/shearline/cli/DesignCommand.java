package org.shearline.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Design;
import org.shearline.api.calc.Element;
import org.shearline.api.input.ModelSource;
import org.shearline.api.model.Wall;
import org.shearline.api.spi.Monitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "design",
        description = "Choose the assemblies and hold-downs that are auto, and write the model.",
        sortOptions = false)
final class DesignCommand implements Callable<Integer> {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write YAML, or JSON if the name ends in .json; MODEL-designed.yaml if not given.")
    @Nullable
    Path output;

    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    DesignCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ModelSource source = model.read();
        Path file = output != null ? output : model.beside("-designed.yaml");
        model.requireApartAndNotCsv(file);
        Disk.requireWritable(file);
        Shearline shearline = loader.get();
        Design design = shearline.design(source, Monitor.NONE);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        shearline.write(design.model(), file.toString().matches("(?is).*\\.json") ? "json" : "yaml", written);
        Disk.write(file, written.toByteArray());
        terminal.print(design.walls().isEmpty() ? List.of("The model leaves nothing to choose.") : choices(design));
        terminal.print(Layout.section("No solution", unsolved(design)));
        terminal.print(List.of(""));
        terminal.print(new Summary(design.calculation()).brief());
        terminal.print(List.of("Wrote " + file));
        return Exit.of(design.calculation());
    }

    private static List<String> choices(Design design) {
        Calculation calculation = design.calculation();
        Set<String> chosen = Set.copyOf(design.walls());
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Wall", "Assembly", "Hold-down", "Governing check", "Ratio", "Result"));
        for (Wall wall : design.model().walls()) {
            if (chosen.contains(wall.id())) {
                Element element = calculation.element(wall.id()).orElseThrow();
                Optional<Check> governing = element.governing();
                rows.add(List.of(
                        wall.id(),
                        wall.assembly(),
                        wall.holdDown().name().orElse(""),
                        governing.map(Check::title).orElse("none"),
                        governing
                                .map(check -> Wording.ratio(check, calculation.notation()))
                                .orElse(""),
                        Wording.verdict(element.verdict())));
            }
        }
        return Layout.table(rows, Set.of(4));
    }

    private static List<String> unsolved(Design design) {
        Map<String, List<String>> reasons = new LinkedHashMap<>();
        design.unsolved()
                .forEach(check -> reasons.computeIfAbsent(check.element(), wall -> new ArrayList<>())
                        .add(check.title()));
        return reasons.entrySet().stream()
                .map(wall -> wall.getKey() + ": no choice was found that passes: " + String.join("; ", wall.getValue())
                        + ".")
                .toList();
    }
}
