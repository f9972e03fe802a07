package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignCommandTest {
    private static final String BASIS = "../examples/schedule-basis.yaml";
    private static final String WALLS = "../examples/schedule.csv";

    @Test
    void writesAModelThatPassesWithNoOtherFile(@TempDir Path folder) {
        Path designed = folder.resolve("designed.yaml");
        Run run = Run.of("design", BASIS, "--walls", WALLS, "-o", designed);
        assertThat(run.code()).isZero();
        // 0.7 x 6,000 lb / 12.5 ft = 336 plf: more than 730 / 2.8 at 6 in, less than 1,065 / 2.8 at 4 in.
        assertThat(run.row("W2")).startsWith("W2", "SW4", "Example-3");
        assertThat(Run.of("check", designed)).isEqualTo(Run.of("check", BASIS, "--walls", WALLS));
        assertThat(designed).content().contains("    holdDown: {name: Example-3, capacity: 3000 lb,");
    }

    @Test
    void namesAWallWithNoSolution(@TempDir Path folder) throws IOException {
        Path catalog = Files.writeString(folder.resolve("weak.csv"), "Model;Capacity;Deflection\nExample-2;2 kip;2 mm");
        Path designed = folder.resolve("designed.json");
        Run run = Run.of("design", BASIS, "--walls", WALLS, "--catalog", catalog, "-o", designed);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("No solution", "W2: no choice was found that passes: Seismic hold-down");
        assertThat(designed).content().startsWith("{");
    }

    @ParameterizedTest
    @ValueSource(strings = {"design", "report", "schedules"})
    void neverWritesOverAnInput(String command, @TempDir Path folder) throws IOException {
        Path basis = Files.copy(Path.of(BASIS), folder.resolve("basis.yaml"));
        Path walls = Files.copy(Path.of(WALLS), folder.resolve("walls.csv"));
        Path catalog = Files.copy(Path.of("../examples/hold-downs.csv"), folder.resolve("hold-downs.csv"));
        for (Path input : List.of(basis, walls, catalog)) {
            String before = Files.readString(input);
            assertThat(Run.of(command, basis, "--walls", walls, "-o", input).code())
                    .isEqualTo(2);
            assertThat(input).content().isEqualTo(before);
        }
    }

    @Test
    void schedulesSayWhatFailsAndCanBeWrittenAgain(@TempDir Path folder) throws IOException {
        Path csv = folder.resolve("shop-schedules.csv");
        assertThat(Run.of("schedules", Run.model(folder, Run.WALL)).code()).isZero();
        assertThat(Files.readString(csv)).contains("No check fails", "\"Shear wall schedule\"", "\"W1\",\"SW\",");
        assertThat(Run.of("schedules", Run.model(folder, Run.WALL.replace("2250", "3000")))
                        .code())
                .isEqualTo(1);
        assertThat(Files.readString(csv)).contains("FAILS its checks: W1");
    }
}
