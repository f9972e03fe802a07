package org.shearline.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.shearline.api.Shearline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "templates", description = "Write out the built-in templates, to be edited.")
final class TemplatesCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "A folder. No file in it is replaced.")
    Path folder = Path.of("");

    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    TemplatesCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Map<String, String> templates = loader.get().templates();
        for (String name : templates.keySet()) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw Disk.refusal(folder.resolve(name), "already exists; give a new or empty folder");
            }
        }
        Disk.makeFolder(folder);
        templates.forEach((name, text) -> Disk.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8)));
        terminal.print(List.of("Wrote " + templates.size() + " templates to " + folder
                + ". Keep those that you edit, and give --templates to 'shearline report'."));
        return Exit.PASS;
    }
}
