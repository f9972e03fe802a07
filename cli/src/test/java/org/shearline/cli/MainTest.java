package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.spi.CalculationRequest;
import org.shearline.api.spi.CheckProvider;

class MainTest {
    @TempDir
    Path folder;

    @Test
    void helpAndVersion() {
        assertThat(Run.of("--help").out()).contains("report", "check", "compare", "init", "schema", "Exit codes");
        assertThat(Run.of("report", "--help").out()).contains("--detail", "--paper", "--date", "-o");
        assertThat(Run.of("--version"))
                .isEqualTo(new Run(0, "shearline " + Shearline.version() + System.lineSeparator(), ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "chek a",
                "check",
                "check a b",
                "check a --format xml",
                "report a --date 1/2/2026",
                "compare a"
            })
    void aUsageErrorIsTwo(String line) {
        Run run = Run.of(line.isEmpty() ? new Object[0] : line.split(" "));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Usage:").doesNotContain("Exception");
    }

    @Test
    void aFaultIsThreeAndHasATraceOnlyOnRequest() throws IOException {
        Shearline broken = Shearline.load(getClass().getClassLoader(), new CheckProvider() {
            @Override
            public String id() {
                return "acme";
            }

            @Override
            public void addChecks(Calculation results, CalculationRequest request) {
                throw new IllegalStateException("broken");
            }
        });
        Path model = Run.model(folder, Run.WALL);
        Run run = Run.with(broken, "report", model);
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("'acme'", "broken", "--debug").doesNotContain("\tat ");
        assertThat(Run.with(broken, "check", model, "--debug").err()).contains("\tat ");
        assertThat(folder.toFile().list()).containsExactly("shop.yaml");
    }

    @Test
    void theStarterPassesAsItIsAndWithAllItsSuggestions() throws IOException {
        Path model = folder.resolve("new.yaml");
        assertThat(Run.of("init", model).code()).isZero();
        assertThat(Run.of("check", model).row("W1")).endsWith("pass");
        String full = Files.readString(model).replaceAll("# (?=\\w+: )", "");
        assertThat(Run.of("check", Run.model(folder, full)).row("W1")).endsWith("pass");
    }

    @Test
    void initNeverReplacesAFile() throws IOException {
        Path model = Run.model(folder, "mine");
        assertThat(Run.of("init", model).code()).isEqualTo(2);
        assertThat(model).hasContent("mine");
    }

    @Test
    void schemaPrintsJsonSchema() {
        assertThat(Run.of("schema").out())
                .startsWith("{")
                .contains("\"$schema\"", "\"edgeSpacing\"", "\"force-transfer\"");
    }
}
