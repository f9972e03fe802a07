package org.shearline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ZipIT {
    private static final String TOP = "shearline-" + Built.VERSION;

    @TempDir
    Path folder;

    @Test
    void itHasBothLaunchersTheNoticesAndAHostsJars() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Built.ZIP)) {
            for (String name : List.of(
                    "LICENSE",
                    "THIRD-PARTY.md",
                    "docs/hosting.md",
                    "host/" + Built.API.getFileName(),
                    "host/" + Built.PLUGIN.getFileName())) {
                assertThat(Files.size(zip.getPath(TOP, name))).isPositive();
            }
            assertThat(Files.readString(zip.getPath(TOP, "shearline.cmd")))
                    .startsWith("@echo off\r\n")
                    .doesNotContainPattern("[^\r]\n");
        }
        // Java does not read a zip's Unix modes back, so this finds the launcher's in the central directory.
        String bytes = Files.readString(Built.ZIP, StandardCharsets.ISO_8859_1);
        Matcher entry = Pattern.compile("(?s)PK\\x01\\x02.{36}(.)..{4}" + Pattern.quote(TOP) + "/shearline(?!\\.cmd)")
                .matcher(bytes);
        assertThat(entry.find()).isTrue();
        assertThat(Integer.toOctalString(entry.group(1).charAt(0))).isEqualTo("355");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void itRunsThroughALinkFromAPathWithSpaces() throws Exception {
        Path home = Files.createDirectories(folder.resolve("Program Files (x86)"));
        new Run(home, Map.of(), Jdk.CURRENT.home().resolve("bin/jar"), "xf", Built.ZIP)
                .result()
                .cleanOutput();
        Path launcher = home.resolve(TOP + "/shearline");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(launcher));
        Path job = Files.createDirectory(folder.resolve("a job"));
        Files.copy(Built.WALL, job.resolve("south wall.yaml"));
        Path plugins = Files.createDirectory(folder.resolve("our plugins"));
        Files.copy(Built.FIRM, plugins.resolve("our checks.jar"));
        Map<String, String> environment = new HashMap<>(Map.of(
                "JAVA_HOME", Jdk.CURRENT.home().toString(),
                "XDG_CACHE_HOME", folder.resolve("a cache").toString()));

        // Two first runs race for the archive.
        Run report = new Run(job, environment, link, "report", "south wall.yaml");
        Run check = new Run(job, environment, link, "check", "south wall.yaml");
        assertThat(check.result().cleanOutput()).contains("W1").doesNotContain("office limit");
        report.result().cleanOutput();
        assertThat(job.resolve("south wall.pdf")).isNotEmptyFile();

        environment.put("SHEARLINE_PLUGINS", plugins.toString());
        environment.put("SHEARLINE_OPTS", "-Xlog:class+load:file=loaded.log");
        assertThat(new Run(job, environment, link, "check", "south wall.yaml")
                        .result()
                        .cleanOutput())
                .contains("Wind deflection, office limit");
        // Java's own archive lacks this class, so it comes from the launcher's.
        assertThat(Files.readAllLines(job.resolve("loaded.log")))
                .anyMatch(line -> line.endsWith(" java.math.MathContext source: shared objects file"));
    }
}
