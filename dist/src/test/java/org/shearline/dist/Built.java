package org.shearline.dist;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the build has packaged. */
final class Built {
    static final String VERSION = System.getProperty("shearline.version");
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path API = ROOT.resolve("api/target/shearline-api-" + VERSION + ".jar");
    static final Path PLUGIN = ROOT.resolve("plugin/target/shearline-plugin-" + VERSION + ".jar");
    static final Path COMMAND = ROOT.resolve("cli/target/shearline.jar");
    static final Path SAMPLE = ROOT.resolve("plugin-sample/target/shearline-plugin-sample-" + VERSION + ".jar");
    static final Path FIRM = ROOT.resolve("plugin-sample/target/shearline-plugin-sample-" + VERSION + "-firm.jar");
    static final Path ZIP = ROOT.resolve("dist/target/shearline-" + VERSION + ".zip");
    static final Path OLDER_OPENPDF = ROOT.resolve("dist/target/openpdf-1.3.43.jar");
    static final Path WALL = ROOT.resolve("examples/perforated-wall.yaml");

    /** The API, the engine, the report and every library of the command. */
    static final Path PLAIN = ROOT.resolve("dist/target/plain");

    /** The POMs of those libraries, and their parents. */
    static final Path POMS = ROOT.resolve("dist/target/poms");

    private Built() {}

    static String path(Path... entries) {
        return Arrays.stream(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
