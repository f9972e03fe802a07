package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    private static final String SECOND_WALL =
            "  - {id: W0, type: segmented, length: 8 ft, height: 8 ft, assembly: SW}\n";

    @TempDir
    Path folder;

    private Run diff(String before, String after) throws IOException {
        return Run.of("diff", Run.model(folder, before), Files.writeString(folder.resolve("new.yaml"), after));
    }

    /** The capacity is 2,662.4 lb, so 2,250 lb is 0.8451 of it and 3,000 lb is 1.127. */
    @Test
    void listsTheInputThatChangedAndTheCheckThatMoved() throws IOException {
        Run run = diff(Run.WALL, Run.WALL.replace("2250 lb", "3000 lb"));

        assertThat(run.out())
                .contains("1 input changed", "walls[W1].loads.seismic.shear: 2250 lb -> 3000 lb")
                .containsPattern("pass 0.8451 .* -> FAIL 1.127");
        assertThat(run.code()).isEqualTo(1);
    }

    @Test
    void aNarrowFailureNeverReadsAsOne() throws IOException {
        assertThat(diff(Run.WALL, Run.WALL.replace("2250 lb", "2662.5 lb")).out())
                .contains("FAIL 1.00004");
    }

    @Test
    void wallsAreMatchedById() throws IOException {
        String first = Run.WALL.replace("walls:\n", "walls:\n" + SECOND_WALL);

        assertThat(diff(Run.WALL, first).out())
                .contains("1 input changed", "walls[W0]: (not given) -> {id: W0", "(newly listed)");
        assertThat(diff(first, Run.WALL + SECOND_WALL).out())
                .contains("walls (order): W0, W1 -> W1, W0", "0 checks moved");
    }

    @Test
    void displayUnitsMoveNoCheck() throws IOException {
        assertThat(diff(Run.WALL, Run.WALL.replace("LRFD", "LRFD, units: SI")).out())
                .contains("1 input changed, and 0 checks moved");
    }

    @Test
    void aReportIsTheSameAsItsModel() throws IOException {
        Path model = Run.model(folder, Run.WALL);
        Path pdf = folder.resolve("shop.pdf");
        Run.of("report", model);
        assertThat(Run.of("diff", pdf, model).code()).isZero();

        Run.of("report", model, "--no-attachments");
        assertThat(Run.of("diff", pdf, model).err()).contains("has no model.json attached");
    }

    @Test
    void aSealedReportIsTheSameAsItsModelWithItsProfile() throws IOException {
        Path model = Run.model(folder, Run.WALL);
        Path pdf = Files.write(folder.resolve("shop.pdf"), Submittals.UNSIGNED);

        assertThat(Run.of("diff", pdf, model).out()).contains("1 input changed", "firm");
        assertThat(Run.of("diff", pdf, model, "--profile", Submittals.PROFILE).code())
                .isZero();
    }

    /** The walls are alike, so a ratio moves with the shear: by 100, 1,500, 800 and 20 lb. The capacity is 2,662.4 lb. */
    @Test
    void changesOfVerdictComeFirstAndTheRestByHowFarTheyMoved() throws IOException {
        String out =
                diff(walls(500, 500, 3000, 2650), walls(600, 2000, 2200, 2670)).out();

        assertThat(out).contains("2 verdicts changed").containsSubsequence("Verdicts", "Inputs", "Checks, by");
        assertThat(out.lines()
                        .filter(line -> line.contains(" against "))
                        .map(line -> line.strip().substring(0, 2))
                        .filter(id -> id.startsWith("W"))
                        .distinct())
                .startsWith("W4", "W3")
                .containsSubsequence("W2", "W1");
    }

    private static String walls(int... shears) {
        int start = Run.WALL.indexOf("  - id: W1");
        return IntStream.range(0, shears.length)
                .mapToObj(i ->
                        Run.WALL.substring(start).replace("W1", "W" + (i + 1)).replace("2250", "" + shears[i]))
                .collect(Collectors.joining("", Run.WALL.substring(0, start), ""));
    }
}
