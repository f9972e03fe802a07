package org.shearline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's decisions, with scripts in the place of Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String JAVA = """
            #!/bin/sh
            [ -z "$BROKEN" ] || exit 1
            for word; do
              case $word in
                -XX:DumpLoadedClassList=*) echo archived >>"$LOG"; [ -z "$NO_ARCHIVE" ] || exit 1; exit ;;
                -Xshare:dump) dump=1 ;;
                -XX:SharedArchiveFile=*) [ -z "$dump" ] || { echo x >"${word#*=}"; exit; } ;;
              esac
            done
            printf '%s\\n' "$@"
            """;
    private static final String MAVEN = """
            #!/bin/sh
            echo "mvn $*" >>"$LOG"
            mkdir -p cli/target && echo jar >cli/target/shearline.jar
            """;
    private static final String SHARED = "-XX:SharedArchiveFile=";

    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    Path folder;

    @BeforeEach
    void install() throws IOException {
        write("app/shearline", Files.readString(Built.ROOT.resolve("shearline")));
        write("app/lib/shearline.jar", "jar");
        write("jdk/bin/java", JAVA);
        write("tools/mvn", MAVEN);
        environment.put("JAVA_HOME", folder.resolve("jdk").toString());
        environment.put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
        environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        environment.put("LOG", write("log", "").toString());
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
        return file;
    }

    private Run.Result run() throws Exception {
        return new Run(folder, environment, folder.resolve("app/shearline"), "check", "a b", "*", "").result();
    }

    private List<String> log() throws IOException {
        return Files.readAllLines(folder.resolve("log"));
    }

    @Test
    void argumentsArriveAsTyped() throws Exception {
        environment.put("SHEARLINE_OPTS", "-Xmx256m -Xss2m");
        assertThat(run().cleanOutput().lines())
                .contains("-Xmx256m", "-Xss2m")
                .endsWith("org.shearline.cli.Main", "check", "a b", "*", "");
    }

    @Test
    void theArchiveIsMadeOnceAndAgainWhenTheJarOrJavaChanges() throws Exception {
        assertThat(run().cleanOutput()).contains(SHARED);
        assertThat(run().cleanOutput()).contains(SHARED);
        assertThat(log()).hasSize(1);

        // The same size and time, as when a zip is unpacked over another.
        Path jar = folder.resolve("app/lib/shearline.jar");
        Path other = Files.setLastModifiedTime(write("other", "JAR"), Files.getLastModifiedTime(jar));
        Files.move(other, jar, StandardCopyOption.REPLACE_EXISTING);
        assertThat(run().cleanOutput()).contains(SHARED);
        assertThat(log()).hasSize(2);

        write("jdk/bin/java", JAVA + "# updated\n");
        assertThat(run().cleanOutput()).contains(SHARED);
        assertThat(log()).hasSize(3);
        assertThat(folder.resolve("cache/shearline").toFile().list()).hasSize(1);
    }

    @Test
    void anArchiveThatCannotBeMadeIsNotTriedOnEveryRun() throws Exception {
        environment.put("NO_ARCHIVE", "1");
        assertThat(run().cleanOutput()).contains("check").doesNotContain(SHARED);
        assertThat(run().cleanOutput()).contains("check").doesNotContain(SHARED);
        assertThat(log()).hasSize(1);
    }

    @Test
    void itRunsWithNowhereToKeepAnArchive() throws Exception {
        write("cache", "a file in the folder's place");
        assertThat(run().cleanOutput()).contains("check").doesNotContain(SHARED);
    }

    /** Java's own exit code, 1, would mean that a check fails. */
    @Test
    void aJavaThatCannotStartItIsAFault() throws Exception {
        environment.put("BROKEN", "1");
        for (int i = 0; i < 2; i++) {
            Run.Result result = run();
            assertThat(result.code()).isEqualTo(3);
            assertThat(result.err()).contains("Java 17 or later");
        }
    }

    @Test
    void aMissingFolderOfPluginsStopsTheRun() throws Exception {
        environment.put("SHEARLINE_PLUGINS", "plugnis");
        Run.Result result = run();
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.err()).contains("SHEARLINE_PLUGINS is plugnis");
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aCheckoutBuildsOnlyTheCommandAndOnlyWhenItIsStale() throws Exception {
        write("app/pom.xml", "");
        write("app/cli/pom.xml", "");
        Path source = write("app/engine/src/main/Wall.java", "");
        assertThat(run().out()).contains(SHARED + folder.toRealPath().resolve("app/cli/target"));
        write("app/plugin-sample/src/main/Host.java", "");
        run().cleanOutput();
        assertThat(log())
                .filteredOn(line -> line.startsWith("mvn"))
                .singleElement()
                .asString()
                .endsWith("-pl cli -am");

        Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
        assertThat(run().err()).contains("building");
        assertThat(log()).filteredOn(line -> line.startsWith("mvn")).hasSize(2);
    }
}
