package org.shearline.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.input.ModelSource;
import org.shearline.api.report.Change;
import org.shearline.api.report.ReportFile;
import org.shearline.api.report.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "List the inputs that changed and the checks that moved.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:Nothing differs.", "1:Something differs.", "2:A file cannot be used."})
final class DiffCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "OLD", description = "A model or a report.")
    Path before = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "A model or a report.")
    Path after = Path.of("");

    @Option(
            names = "--profile",
            paramLabel = "FILE",
            description = "Apply a firm's profile to a model, as 'report' does.")
    @Nullable
    Path profile;

    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    DiffCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Shearline shearline = loader.get();
        List<Change> changes = shearline.diff(snapshot(shearline, before), snapshot(shearline, after));
        List<String> verdicts = of(changes, Change.Kind.VERDICT);
        List<String> checks = of(changes, Change.Kind.CHECK);
        terminal.print(List.of(Wording.count(of(changes, Change.Kind.INPUT).size(), "input") + " changed, and "
                + Wording.count(verdicts.size() + checks.size(), "check") + " moved. "
                + Wording.count(verdicts.size(), "verdict") + " changed."));
        terminal.print(Layout.section("Verdicts", verdicts));
        terminal.print(Layout.section("Inputs", of(changes, Change.Kind.INPUT)));
        terminal.print(Layout.section("Checks, by how far their ratios moved", checks));
        terminal.print(Layout.section("Not checked", of(changes, Change.Kind.NOT_CHECKED)));
        return changes.isEmpty() ? Exit.PASS : Exit.FAIL;
    }

    private Snapshot snapshot(Shearline shearline, Path file) {
        ReportFile content = Disk.read(file, ReportFile::of);
        byte[] bytes = content.bytes();
        boolean pdf = new String(bytes, 0, Math.min(bytes.length, 5), StandardCharsets.ISO_8859_1).equals("%PDF-");
        if (pdf) {
            return shearline.snapshot(content);
        }
        Calculation calculation = shearline.calculate(Disk.read(file));
        return profile == null
                ? shearline.snapshot(calculation)
                : shearline.snapshot(calculation, shearline.readProfile(Disk.read(profile, ModelSource::of)));
    }

    private static List<String> of(List<Change> changes, Change.Kind kind) {
        return changes.stream()
                .filter(change -> change.kind() == kind)
                .map(DiffCommand::line)
                .toList();
    }

    private static String line(Change change) {
        if (change.kind() == Change.Kind.NOT_CHECKED) {
            return change.subject() + (change.after().isPresent() ? " (newly listed)" : " (no longer listed)");
        }
        String absent = change.kind() == Change.Kind.INPUT ? "(not given)" : "(not made)";
        return change.subject() + ": " + change.before().orElse(absent) + " -> "
                + change.after().orElse(absent);
    }
}
