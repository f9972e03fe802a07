package org.shearline.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hosts in processes of their own, with nothing but the packaged jars. */
class HostsIT {
    private static final String PASSWORD = "only-a-trial";

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    @BeforeAll
    static void makeTheHostAndItsKey() throws Exception {
        String keytool = "-genkeypair -keystore key.p12 -alias trial -keyalg EC -dname CN=Trial -storepass " + PASSWORD;
        Run key = new Run(
                shared,
                Map.of(),
                Stream.concat(Stream.of(Jdk.CURRENT.home().resolve("bin/keytool")), Stream.of(keytool.split(" ")))
                        .toArray());
        Jdk.compile(
                Path.of("src/test/resources/host"),
                shared.resolve("host"),
                "-p",
                Built.path(Built.API, Built.OLDER_OPENPDF));
        assertThat(key.result().code()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 25})
    void everyArrangementWritesTheSameReportAndSignsIt(int release) throws Exception {
        Optional<Jdk> found = Jdk.find(release);
        assumeTrue(found.isPresent(), "Java " + release + " is not installed");
        Jdk jdk = found.orElseThrow();
        Path host = shared.resolve("host");
        // The older OpenPDF comes first, so that it wins any name that the two share.
        String beside = Built.path(host, Built.OLDER_OPENPDF, Built.API, Built.PLUGIN);

        Run classPath = start(jdk, "class-path", "-cp", beside, "host.Host");
        Run modulePath = start(jdk, "module-path", "-p", beside, "--module=host/host.Host");
        Run plain = start(jdk, "plain", "-p", Built.path(host, Built.PLAIN), "--module=host/host.Host");

        String java = "Java " + release;
        assertThat(classPath.result().cleanOutput().lines())
                .containsExactly("OpenPDF 1.3.43", java, "named: false", "verified: true");
        assertThat(modulePath.result().cleanOutput().lines())
                .containsExactly("OpenPDF 1.3.43", java, "named: true", "verified: true");
        assertThat(plain.result().cleanOutput().lines()).endsWith(java, "named: true", "verified: true");
        for (String relocated : List.of("class-path", "module-path")) {
            assertThat(Files.mismatch(
                            folder.resolve(relocated + "/unsigned.pdf"), folder.resolve("plain/unsigned.pdf")))
                    .as("first byte that differs on the " + relocated)
                    .isEqualTo(-1);
        }
    }

    private Run start(Jdk jdk, String name, String option, String path, String main) throws IOException {
        Path own = Files.createDirectory(folder.resolve(name));
        return jdk.java(own, option, path, main, Built.WALL, shared.resolve("key.p12"), PASSWORD);
    }

    @Test
    void theSampleLoadsShearlineAndTheFirmsPluginFromAFolder() throws Exception {
        Path jars = Files.createDirectory(folder.resolve("the jars"));
        Files.copy(Built.PLUGIN, jars.resolve("shearline.jar"));
        Files.copy(Built.FIRM, jars.resolve("firm.jar"));
        String own = Built.path(Built.OLDER_OPENPDF, Built.SAMPLE, Built.API);
        String main = "org.shearline.sample.FolderHost";

        Run patient = Jdk.CURRENT.java(folder, "-cp", own, main, jars, Built.WALL, "wall.pdf", 600);
        Run impatient = Jdk.CURRENT.java(folder, "-cp", own, main, jars, Built.WALL, "never.pdf", 0);

        assertThat(patient.result().cleanOutput())
                .contains("Calculating: 1 of 1", "W1: PASS (Wind deflection, office limit)");
        assertThat(folder.resolve("wall.pdf")).isNotEmptyFile();
        assertThat(impatient.result().cleanOutput()).contains("was cancelled");
        assertThat(folder.resolve("never.pdf")).doesNotExist();
    }
}
