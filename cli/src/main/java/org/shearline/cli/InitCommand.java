package org.shearline.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a commented model to start from.")
final class InitCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A new file; model.yaml if not given.")
    Path file = Path.of("model.yaml");

    private final Terminal terminal;

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Disk.refusal(file, "already exists; give the name of a new file");
        }
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw Disk.refusal(file, "the starter model is YAML; give a name that ends in .yaml");
        }
        Disk.requireWritable(file);
        try (InputStream starter = InitCommand.class.getResourceAsStream("starter.yaml")) {
            Disk.write(file, Objects.requireNonNull(starter, "starter.yaml").readAllBytes());
        }
        terminal.print(List.of("Wrote " + file + ". Edit it, then run 'shearline check' or 'shearline report' on it."));
        return Exit.PASS;
    }
}
