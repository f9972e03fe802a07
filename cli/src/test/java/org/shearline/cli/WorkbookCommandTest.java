package org.shearline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.Shearline;

class WorkbookCommandTest {
    private static final Path SHIPPED = Path.of("..", "examples", "course", "course.yaml");

    /** The wall of {@link Run#WALL} holds 2,662 lb. */
    private static final String COURSE = """
            format: 1
            title: Walls
            exercises:
              - title: =A wall
                model: shop.yaml
                find: [W1.seismic.tension]
                verdict: pass
                vary:
                  walls[W1].loads.seismic.shear: {from: 1000 lb, to: 4000 lb, step: 100 lb}
            """;

    private record Answer(int variant, int exercise, String kind, String id, String value) {}

    private static Run bind(Path folder, String course, Object... options) throws IOException {
        Run.model(folder, Run.WALL);
        Path file = Files.writeString(folder.resolve("course.yaml"), course);
        return Run.of(Stream.concat(
                        Stream.of("workbook", file, "-o", folder.resolve("out"), "--date", "2026-03-04"),
                        Stream.of(options))
                .toArray());
    }

    private static List<Answer> answers(Path out) throws IOException {
        return Files.readAllLines(out.resolve("key/answers.csv")).stream()
                .skip(1)
                .map(line -> line.substring(1, line.length() - 1).split("\",\"", -1))
                .map(cells -> new Answer(
                        Integer.parseInt(cells[0]), Integer.parseInt(cells[1]), cells[3], cells[4], cells[5]))
                .toList();
    }

    private static List<String> shears(Path folder) throws IOException {
        return answers(folder.resolve("out")).stream()
                .filter(answer -> answer.kind().equals("input"))
                .map(Answer::value)
                .toList();
    }

    /** The part of a booklet from an exercise's heading to the room for working. */
    private static String exercise(Pdf booklet, int number) {
        int start = booklet.text().lastIndexOf("Exercise " + number + ". ");
        return booklet.text()
                .substring(start + "Exercise 1. ".length(), booklet.text().indexOf("Your working", start));
    }

    private static List<Double> numbers(String text) {
        return Pattern.compile("\\d[\\d,]*(\\.\\d+)?")
                .matcher(text)
                .results()
                .map(found -> Double.valueOf(found.group().replace(",", "")))
                .toList();
    }

    @Test
    void theShippedCourseHidesItsAnswersAndItsKeyIsTheCheck(@TempDir Path out) throws IOException {
        assertThat(Run.of("workbook", SHIPPED, "-o", out, "--variants", 3, "--seed", 7)
                        .err())
                .isEmpty();
        List<Pdf> booklets = new ArrayList<>(List.of(Pdf.of(out.resolve("workbook.pdf"))));
        for (int variant = 1; variant <= 3; variant++) {
            booklets.add(Pdf.of(out.resolve("sheets/variant-0" + variant + ".pdf")));
        }
        Pdf key = Pdf.of(out.resolve("key/answer-key.pdf"));

        assertThat(booklets).noneMatch(Pdf::hasAttachments);
        assertThat(Pattern.compile("Step \\d+\\. [^.]*\\. Work it from")
                        .matcher(booklets.get(0).text() + key.text())
                        .results()
                        .map(step -> step.group()))
                .as("steps with no teaching text")
                .isEmpty();
        List<Answer> answers = answers(out).stream()
                .filter(answer -> !answer.kind().equals("input"))
                .toList();
        assertThat(answers).hasSizeGreaterThan(4 * 15);
        for (Answer answer : answers) {
            Pdf booklet = booklets.get(answer.variant());
            String sheet = exercise(booklet, answer.exercise());
            assertThat(sheet).doesNotContain("PASS", "FAIL", "Ratio", "hatched", " CR ");
            if (answer.kind().equals("answer")) {
                double value = Double.parseDouble(answer.value());
                // A whole number may be a dimension too.
                if (value != Math.rint(value) || value > 100) {
                    assertThat(numbers(sheet + booklet.hidden()))
                            .as("%s", answer)
                            .noneMatch(printed -> Math.abs(printed - value) < 0.0006 * value);
                }
            }
            if (answer.variant() > 0) {
                assertIsWhatCheckGives(answer, out, key);
            }
        }
    }

    private static void assertIsWhatCheckGives(Answer answer, Path out, Pdf key) {
        Run check = Run.of(
                "check",
                out.resolve("key/variant-0" + answer.variant() + "-exercise-" + answer.exercise() + ".yaml"),
                "--format",
                "json");
        int start = key.text()
                .indexOf(
                        "Exercise " + answer.exercise() + ". ",
                        key.text().lastIndexOf("Answers to variant " + answer.variant()));
        String printed = key.text().substring(start);
        if (answer.kind().equals("verdict")) {
            assertThat(check.code()).isEqualTo(answer.value().equals("pass") ? 0 : 1);
            assertThat(printed)
                    .containsPattern("^(?:(?!PASS|FAIL).)*+" + answer.value().toUpperCase(Locale.ROOT));
            return;
        }
        Matcher value = Pattern.compile(Pattern.quote('"' + answer.id() + '"') + ": \\{\\s*\"value\": ([^,]+),")
                .matcher(check.out());
        assertThat(value.find()).isTrue();
        double checked = Double.parseDouble(value.group(1));
        assertThat(Double.parseDouble(answer.value())).isCloseTo(checked, withinPercentage(1e-6));
        String inKey = printed.substring(printed.indexOf("= ", printed.indexOf(answer.id())));
        assertThat(numbers(inKey.substring(0, 20)).get(0))
                .isCloseTo(checked, within(Math.max(0.0051, 0.0006 * checked)));
    }

    /** The cells alone give 1,260 plf and an Fa of 1.0, where the key has 1,370 plf and 1.2. */
    @Test
    void theTablesComeWithTheNotesThatTheKeyApplies(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("noted.yaml"), """
        format: 1
        basis: {standard: SDPWS-2021, method: ASD, loads: ASCE7-16}
        site: {Ss: 1.4, S1: 0.1, riskCategory: II}
        assemblies:
          SW:
            framing: {species: DF-L, studSpacing: 16 in}
            faces: [{material: OSB, thickness: 7/16 in, nail: 8d, edgeSpacing: 3 in}]
        walls: [{id: W1, type: segmented, length: 8 ft, height: 8 ft, assembly: SW}]
        """);
        bind(
                folder,
                "format: 1\ntitle: T\nexercises: [{title: E, model: noted.yaml, find: [site.SDS, W1.seismic.capacity]}]\n");

        assertThat(Pdf.of(folder.resolve("out/workbook.pdf")).text())
                .containsSubsequence(
                        "an unknown site class",
                        "Tables for the exercises",
                        "An unknown site is of class D, with a coefficient of at least 1.2.",
                        "Seismic design category",
                        "By note 2, a blocked panel of 3/8 in or 7/16 in with 8d nails takes the 15/32 in capacity");
    }

    @ParameterizedTest
    @CsvSource({"pass, 1000, 2600", "fail, 2700, 4000"})
    void variantsDifferAndHaveTheVerdict(String verdict, int least, int most, @TempDir Path folder) throws IOException {
        bind(folder, COURSE.replace("pass", verdict), "--variants", 12, "--format", "html");

        assertThat(shears(folder)).hasSize(12).doesNotHaveDuplicates().allSatisfy(shear -> {
            assertThat(shear).endsWith("00 lb");
            assertThat(numbers(shear).get(0)).isBetween((double) least, (double) most);
        });
    }

    /** The sequence was worked apart from Java, from the specifications of SHA-256 and of its random numbers. */
    @Test
    void theSeedFixesTheSheets(@TempDir Path folder) throws IOException {
        bind(folder, COURSE, "--variants", 4, "--seed", 7);
        byte[] sheet = Files.readAllBytes(folder.resolve("out/sheets/variant-02.pdf"));
        assertThat(shears(folder)).containsExactly("2300 lb", "2400 lb", "1000 lb", "1400 lb");

        bind(folder, COURSE, "--variants", 2, "--seed", 7);
        assertThat(folder.resolve("out/sheets/variant-02.pdf")).hasBinaryContent(sheet);
        assertThat(folder.resolve("out/sheets/variant-03.pdf")).doesNotExist();
        assertThat(folder.resolve("out/key/answers.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("\"'=A wall\"")
                .doesNotContain("\"=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from: 1000 lb            | from: 3000 lb          | course.yaml:8: exercises[0].vary: the ranges gave 0 of 5 variants that pass within the method's limits. Of all 11 combinations, 11 fail.
            step: 100 lb             | step: 1000 lb          | the ranges have only 4 combinations, for 5 variants
            loads.seismic.shear: {from: 1000 lb, to: 4000 lb, step: 100 lb} | height: {from: 21 ft, to: 30 ft, step: 1 ft} | break the limit
            step: 100 lb             | step: 0 lb             | course.yaml:9: exercises[0].vary[0]: walls[W1].loads.seismic.shear: needs a step above 0
            step: 100 lb             | step: 100 ft           | must measure the same thing
            step: 100 lb             | step: 0.001 lb         | has more than 10000 values
            ', step: 100 lb'         | ''                     | needs either all of from, to and step
            walls[W1]                | walls[W2]              | the model has no item W2 there; give one of W1
            seismic.shear            | seismic.sheer          | did you mean shear?
            loads.seismic.shear      | length                 | is a force
            W1.seismic.tension       | W1.tension             | course.yaml:6: exercises[0].find: the model gives no value W1.tension
            W1.seismic.tension       | W1.length              | W1.length is given, so the sheet would show it
            shop.yaml                | gone.yaml              | course.yaml:5: exercises[0].model: there is no file
            title: Walls             | title: 壁              | course.yaml:2: title: the report's fonts cannot print U+58C1
            """)
    void aFaultIsNamedAndNothingIsWritten(String good, String bad, String message, @TempDir Path folder)
            throws IOException {
        Run run = bind(folder, COURSE.replace(good, bad), "--variants", 5);

        assertThat(run.err()).contains(message);
        assertThat(run.code()).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFaultLeavesAnEarlierRunAsItWas(@TempDir Path folder) throws IOException {
        bind(folder, COURSE, "--variants", 1);
        byte[] workbook = Files.readAllBytes(folder.resolve("out/workbook.pdf"));
        Files.createDirectory(folder.resolve("out/sheets/variant-02.pdf"));

        assertThat(bind(folder, COURSE.replace("Walls", "Other walls"), "--variants", 2)
                        .code())
                .isEqualTo(2);
        assertThat(folder.resolve("out/workbook.pdf")).hasBinaryContent(workbook);
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("workbook.pdf", "sheets", "key");
    }

    @Test
    void progressIsShownOnlyOnATerminal(@TempDir Path folder) throws IOException {
        assertThat(bind(folder, COURSE, "--variants", 2).err()).isEmpty();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayOutputStream(), err, keystore -> Optional.empty(), true);
        Main.run(
                Shearline::load,
                terminal,
                "workbook",
                folder.resolve("course.yaml").toString(),
                "-o",
                folder.resolve("out").toString(),
                "--variants",
                "2");

        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("Drawing variants: 1 of 2", "Writing: 3 of 4")
                .endsWith("\r");
    }
}
