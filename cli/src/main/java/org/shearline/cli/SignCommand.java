package org.shearline.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shearline.api.Shearline;
import org.shearline.api.report.ReportFile;
import org.shearline.api.report.SignOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sign",
        description = "Verify a report and add a digital signature. Earlier ones stay valid.",
        sortOptions = false)
final class SignCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.pdf", description = "A report.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write; over the report if not given.")
    @Nullable
    Path output;

    @Option(names = "--templates", paramLabel = "DIR", description = "The firm's own templates, if it used any.")
    @Nullable
    Path templates;

    @Mixin
    KeyOptions key = new KeyOptions();

    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    SignCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ReportFile report = Disk.read(file, ReportFile::of);
        Path pdf = output != null ? output : file;
        Disk.requireApart(pdf, key.keystore);
        Disk.requireWritable(pdf);
        SignOptions options = key.options(terminal)
                .orElseThrow(() -> Disk.refusal(file, "give the key to sign it with, as --keystore FILE"));
        ByteArrayOutputStream signed = new ByteArrayOutputStream();
        OwnTemplates.addTo(loader.get(), templates, terminal).sign(report, options, signed);
        Disk.write(pdf, signed.toByteArray());
        terminal.print(List.of("Signed " + pdf));
        return Exit.PASS;
    }
}
