package org.shearline.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;
import org.shearline.api.report.Detail;
import org.shearline.api.report.Paper;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.report.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(name = "report", description = "Calculate a model and write its report.", sortOptions = false)
final class ReportCommand implements Callable<Integer> {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write; beside the model if not given.")
    @Nullable
    Path output;

    @Option(
            names = "--style",
            paramLabel = "calculation|worked-example",
            converter = StyleConverter.class,
            description = "For a plan checker, as by default, or for a student.")
    Style style = Style.CALCULATION;

    @Option(names = "--format", paramLabel = "pdf|html", description = "A PDF, as by default, or one web page.")
    DocumentFormat format = DocumentFormat.PDF;

    @Option(
            names = "--detail",
            paramLabel = "full|governing|summary",
            description = "How much is worked in full; all of up to six elements if not given.")
    @Nullable
    Detail detail;

    @Option(
            names = "--paper",
            paramLabel = "letter|a4",
            description = "Letter for US units and A4 for SI if not given.")
    @Nullable
    Paper paper;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "The date, if the model has none; today if not given.")
    @Nullable
    LocalDate date;

    @Option(names = "--profile", paramLabel = "FILE", description = "The firm's logo, address, engineers and wording.")
    @Nullable
    Path profile;

    @Option(names = "--templates", paramLabel = "DIR", description = "Templates that replace the built-in ones.")
    @Nullable
    Path templates;

    @Option(names = "--no-attachments", description = "Leave out the model and results, which verifying needs.")
    boolean noAttachments;

    @Mixin
    SealOptions seal = new SealOptions();

    @Mixin
    KeyOptions key = new KeyOptions();

    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    ReportCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ModelSource source = model.read();
        Path pdf = output != null ? output : model.beside("." + format.id());
        model.requireApartAndNotCsv(pdf);
        Disk.requireApart(pdf, profile);
        Disk.requireApart(pdf, seal.image);
        Disk.requireApart(pdf, key.keystore);
        Disk.requireWritable(pdf);
        Shearline shearline = OwnTemplates.addTo(loader.get(), templates, terminal);
        // A fault in preparing is met again, and reported, when the report is written.
        CompletableFuture<Void> prepared = CompletableFuture.runAsync(
                        () -> shearline.prepare(format.id()), ReportCommand::inBackground)
                .exceptionally(fault -> null);
        Calculation calculation = shearline.calculate(source);
        ReportOptions options = options(shearline);
        prepared.join();
        Disk.write(pdf, out -> {
            try {
                shearline.report(calculation, options, out);
            } catch (InputException e) {
                throw new InputException(e.problems().stream()
                        .map(problem -> locate(shearline, source, problem))
                        .toList());
            }
        });
        terminal.print(new Summary(calculation).brief());
        terminal.print(List.of("Wrote " + pdf));
        return Exit.of(calculation);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "shearline-prepare");
        thread.setDaemon(true);
        thread.start();
    }

    /** Text that cannot be printed may be the profile's, and any other fault without a file is the model's. */
    private Problem locate(Shearline shearline, ModelSource source, Problem problem) {
        if (profile != null && problem.text().isPresent()) {
            Problem located = shearline
                    .locate(Disk.read(profile, ModelSource::of), List.of(problem))
                    .get(0);
            if (located.line().isPresent()) {
                return located;
            }
        }
        return shearline.locate(source, List.of(problem)).get(0);
    }

    /** Reads a style as it is typed, with a hyphen. */
    static final class StyleConverter implements ITypeConverter<Style> {
        @Override
        public Style convert(String typed) {
            return Stream.of(Style.values())
                    .filter(style -> style.name().replace('_', '-').equalsIgnoreCase(typed))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("give calculation or worked-example"));
        }
    }

    private ReportOptions options(Shearline shearline) {
        ReportOptions.Builder options =
                ReportOptions.builder().style(style).format(format.id()).attachments(!noAttachments);
        Optional.ofNullable(profile)
                .ifPresent(file -> options.profile(shearline.readProfile(Disk.read(file, ModelSource::of))));
        seal.addTo(options);
        key.options(terminal).ifPresent(options::signature);
        Optional.ofNullable(detail).ifPresent(options::detail);
        Optional.ofNullable(paper).ifPresent(options::paper);
        Optional.ofNullable(date).ifPresent(options::date);
        return options.build();
    }
}
