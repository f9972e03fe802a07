package org.shearline.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shearline.api.input.ModelSource;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A model, and the spreadsheets that go with it. */
final class ModelOptions {
    @Parameters(paramLabel = "MODEL", description = "A YAML or JSON model.")
    Path file = Path.of("");

    @Option(names = "--walls", paramLabel = "FILE.csv", description = "A schedule of walls to add to the model's.")
    @Nullable
    Path walls;

    @Option(names = "--catalog", paramLabel = "FILE.csv", description = "Hold-downs, in place of the model's catalog.")
    @Nullable
    Path catalog;

    ModelSource read() {
        ModelSource source = Disk.read(file);
        if (walls != null) {
            source = source.withWalls(Disk.read(walls, ModelSource::of));
        }
        return catalog == null ? source : source.withCatalog(Disk.read(catalog, ModelSource::of));
    }

    /** The model's name with another ending. */
    Path beside(String ending) {
        return file.resolveSibling(
                file.getFileName().toString().replaceFirst("(?i)(?<=.)\\.(ya?ml|json|txt)$", "") + ending);
    }

    /** A CSV file may be the catalog that the model names. */
    void requireApartAndNotCsv(Path output) {
        requireApart(output);
        if (output.toString().matches("(?is).*\\.csv")) {
            throw Disk.refusal(output, "would not hold CSV; give another name with -o, or use 'shearline schedules'");
        }
    }

    void requireApart(Path output) {
        if (Disk.isSame(output, file)) {
            throw Disk.refusal(output, "is the model itself; give the output another name with -o");
        }
        Disk.requireApart(output, walls);
        Disk.requireApart(output, catalog);
    }
}
