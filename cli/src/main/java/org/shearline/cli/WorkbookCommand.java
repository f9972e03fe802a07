package org.shearline.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shearline.api.Shearline;
import org.shearline.api.course.Booklet;
import org.shearline.api.course.Course;
import org.shearline.api.course.Lesson;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.report.Paper;
import org.shearline.api.report.ReportOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "workbook",
        description = "Bind a course of worked examples and exercises, with its answer key.",
        sortOptions = false)
final class WorkbookCommand implements Callable<Integer> {
    @Parameters(paramLabel = "COURSE", description = "A YAML or JSON course.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write. The files of an earlier run are replaced.")
    Path output = Path.of("");

    @Option(
            names = "--variants",
            paramLabel = "N",
            description = "How many students get a sheet with numbers of their own.")
    int variants;

    @Option(names = "--seed", paramLabel = "N", description = "What decides the variants; 1 if not given.")
    long seed = 1;

    @Option(names = "--format", paramLabel = "pdf|html", description = "PDFs, as by default, or web pages.")
    DocumentFormat format = DocumentFormat.PDF;

    @Option(names = "--paper", paramLabel = "letter|a4", description = "By the units of the first model if not given.")
    @Nullable
    Paper paper;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The date on the covers; today if not given.")
    LocalDate date = LocalDate.now(ZoneId.systemDefault());

    @Option(names = "--templates", paramLabel = "DIR", description = "Templates that replace the built-in ones.")
    @Nullable
    Path templates;

    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    WorkbookCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ModelSource source = Disk.read(file, ModelSource::of);
        Shearline shearline = OwnTemplates.addTo(loader.get(), templates, terminal);
        Course course;
        try (Progress progress = new Progress(terminal);
                CourseFolder folder = new CourseFolder(output)) {
            course = shearline.course(source, variants, seed, progress);
            try {
                write(shearline, course, folder, progress);
            } catch (InputException e) {
                throw new InputException(shearline.locate(source, e.problems()));
            }
            folder.commit();
        }
        List<String> lines = new ArrayList<>(List.of("Wrote " + output.resolve("workbook." + format.id()) + ": "
                + Wording.count(course.examples().size(), "example") + " and "
                + Wording.count(course.exercises().size(), "exercise") + "."));
        if (variants > 0) {
            lines.add("Wrote " + Wording.count(variants, "sheet") + " to " + output.resolve(CourseFolder.SHEETS)
                    + ", with the seed " + seed + ".");
        }
        if (!course.exercises().isEmpty()) {
            lines.add(
                    "The answers are in " + output.resolve(CourseFolder.KEY) + "; keep that folder from the students.");
        }
        terminal.print(lines);
        return Exit.PASS;
    }

    private void write(Shearline shearline, Course course, CourseFolder folder, Progress progress) throws IOException {
        String ending = "." + format.id();
        String key = CourseFolder.KEY + "/";
        int total = variants + 2;
        progress.progress("Writing", 0, total);
        folder.add("workbook" + ending, bound(shearline, Booklet.workbook(course), format.id()));
        for (int variant = 1; variant <= variants; variant++) {
            progress.progress("Writing", variant, total);
            String name = "variant-" + padded(variant);
            folder.add(
                    CourseFolder.SHEETS + "/" + name + ending,
                    bound(shearline, Booklet.sheet(course, variant), format.id()));
            List<Lesson> exercises = course.variants().get(variant - 1);
            for (int i = 0; i < exercises.size(); i++) {
                ByteArrayOutputStream model = new ByteArrayOutputStream();
                shearline.write(exercises.get(i).calculation().model(), "yaml", model);
                folder.add(key + name + "-exercise-" + (i + 1) + ".yaml", model.toByteArray());
            }
        }
        if (!course.exercises().isEmpty()) {
            progress.progress("Writing", total - 1, total);
            folder.add(key + "answer-key" + ending, bound(shearline, Booklet.key(course), format.id()));
            folder.add(key + "answers.csv", bound(shearline, Booklet.key(course), "csv"));
        }
    }

    private String padded(int variant) {
        return String.format(Locale.ROOT, variants < 100 ? "%02d" : "%03d", variant);
    }

    private byte[] bound(Shearline shearline, Booklet booklet, String as) throws IOException {
        ReportOptions.Builder options = ReportOptions.builder().format(as).date(date);
        Optional.ofNullable(paper).ifPresent(options::paper);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        shearline.bind(booklet, options.build(), out);
        return out.toByteArray();
    }
}
