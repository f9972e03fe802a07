package org.shearline.cli;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.shearline.api.Shearline;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Print the JSON Schema of a model, for editors.")
final class SchemaCommand implements Callable<Integer> {
    private final Supplier<Shearline> loader;
    private final Terminal terminal;

    SchemaCommand(Supplier<Shearline> loader, Terminal terminal) {
        this.loader = loader;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.out().print(loader.get().jsonSchema("json").orElseThrow());
        return Exit.PASS;
    }
}
