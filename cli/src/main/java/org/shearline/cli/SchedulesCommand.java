package org.shearline.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.input.ModelSource;
import org.shearline.api.report.ReportOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "schedules", description = "Calculate a model and write its schedules as CSV.", sortOptions = false)
final class SchedulesCommand implements Callable<Integer> {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write; MODEL-schedules.csv if not given.")
    @Nullable
    Path output;

    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    SchedulesCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ModelSource source = model.read();
        Path file = output != null ? output : model.beside("-schedules.csv");
        model.requireApart(file);
        Disk.requireWritable(file);
        // It could be the catalog that the model names, or the schedule of another model.
        if (Files.exists(file) && !Disk.read(file, SchedulesCommand::isReplaceable)) {
            throw Disk.refusal(file, "was not written by this command; remove it, or give another name with -o");
        }
        Shearline shearline = loader.get();
        Calculation calculation = shearline.calculate(source);
        if (calculation.schedules().isEmpty()) {
            throw Disk.refusal(model.file, "has nothing to schedule; add walls or diaphragms");
        }
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        shearline.report(calculation, ReportOptions.builder().format("csv").build(), csv);
        Disk.write(file, csv.toByteArray());
        terminal.print(new Summary(calculation).brief());
        terminal.print(List.of("Wrote " + file));
        return Exit.of(calculation);
    }

    private static boolean isReplaceable(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(64), StandardCharsets.UTF_8);
            return start.isEmpty() || start.startsWith("\uFEFF\"Shearline schedules\"");
        }
    }
}
