package org.shearline.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.report.ReportOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Calculate a model and print its results.", sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(names = "--format", paramLabel = "text|json", description = "A short table (the default), or every value.")
    Format format = Format.TEXT;

    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    CheckCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Shearline shearline = loader.get();
        Calculation calculation = shearline.calculate(model.read());
        if (format == Format.JSON) {
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            shearline.report(calculation, ReportOptions.builder().format("json").build(), json);
            terminal.out().print(json.toString(StandardCharsets.UTF_8));
        } else {
            terminal.print(new Summary(calculation).full());
        }
        return Exit.of(calculation);
    }
}
