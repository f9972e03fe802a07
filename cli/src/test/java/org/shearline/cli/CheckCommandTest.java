package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Run check(String text) throws IOException {
        return Run.of("check", Run.model(folder, text));
    }

    @Test
    void aPassShowsTheGoverningCheckAndWhatWasNotChecked() throws IOException {
        Run run = check(Run.WALL.replace("W1", "Côté ⅜″"));
        assertThat(run.code()).isZero();
        assertThat(run.row("Côté ⅜″")).endsWith("2,250 lb", "2,662 lb", "0.85", "pass");
        assertThat(run.out()).contains("Not checked", "PASS").doesNotContain("Failures");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aNarrowFailureNeverLooksLikeOne() throws IOException {
        Run run = check(Run.WALL.replace("2250", "2665"));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.row("W1")).endsWith("1.001", "FAIL");
        assertThat(run.out()).contains("Failures", "2,665 lb > 2,662 lb");
    }

    @Test
    void aBrokenLimitIsAFailureAndNoInputError() throws IOException {
        Run run = check(Run.WALL.replace("x: 4 ft", "x: 0 ft"));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.row("W1")).endsWith("FAIL");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aWallWithoutLoadNeverLooksPassed() throws IOException {
        Run run = check(Run.WALL.substring(0, Run.WALL.indexOf("    loads:")));
        assertThat(run.code()).isZero();
        assertThat(run.row("W1")).endsWith("NOT CHECKED");
        assertThat(run.out()).doesNotContainIgnoringCase("pass");
    }

    @Test
    void manyWallsShareTheirNotes() throws IOException {
        StringBuilder model = new StringBuilder(Run.WALL);
        String wall = Run.WALL.substring(Run.WALL.indexOf("  - id:"));
        for (int i = 2; i <= 30; i++) {
            model.append(wall.replace("W1", "W" + i).replace("2250", String.valueOf(1000 + i)));
        }
        assertThat(check(model.toString()).out())
                .containsOnlyOnce("W8 and 22 more: Hold-downs.")
                .hasSizeLessThan(6000);
    }

    @Test
    void jsonIsAllThatIsPrinted() throws IOException {
        Run run = Run.of("check", Run.model(folder, Run.WALL), "--format", "json");
        assertThat(run.out())
                .startsWith("{")
                .endsWith("}\n")
                .contains("\"status\": \"pass\"", "\"W1.seismic.tension\"");
    }

    @Test
    void inputErrorsComeAllAtOnceWithFileLineElementAndField() throws IOException {
        Run run = check(Run.WALL
                .replace("height: 8 ft", "height: 8")
                .replace("assembly: SW", "assembly: SX")
                .replace(", level: strength", ""));
        String file = folder.resolve("shop.yaml").toString();
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith(file + ":12: wall W1: height: "),
                        line -> assertThat(line).startsWith(file + ":13: wall W1: assembly: "),
                        line -> assertThat(line).startsWith(file + ":17: wall W1: loads.seismic.level: "));
    }

    @Test
    void aMissingFileOrAFolderIsAnInputError() {
        assertThat(List.of(Run.of("check", folder.resolve("none.yaml")), Run.of("check", folder)))
                .allSatisfy(run -> {
                    assertThat(run.code()).isEqualTo(2);
                    assertThat(run.err()).startsWith(folder.toString()).hasLineCount(1);
                });
    }
}
