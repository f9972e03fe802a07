package org.shearline.engine.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.shearline.api.calc.Calculation;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.report.ReportOptions;

class MutationTest {
    private static final int MUTANTS = 4000;
    private static final List<String> STRAYS = List.of(
            ":",
            ",",
            "-",
            "{",
            "}",
            "[",
            "]",
            "\"",
            "'",
            "#",
            "&a ",
            "*a",
            "!",
            "? ",
            "|",
            ">",
            "%",
            "\t",
            "\n",
            " ",
            "<<: ",
            "\\",
            "\\U",
            "---\n",
            "é",
            "½",
            "\uFFFE",
            "!!binary ",
            "!!int ",
            "null");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "3",
            "4",
            "8",
            "12",
            "16",
            "0.01",
            "0.0001",
            "0.000001",
            "9999",
            "99999999",
            "1e300",
            "1e-300");
    private static final List<String> WORDS = List.of(
            "segmented",
            "perforated",
            "force-transfer",
            "SDPWS-2015",
            "SDPWS-2021",
            "NEHRP-2000",
            "ASD",
            "LRFD",
            "wind",
            "seismic",
            "plywood",
            "in",
            "ft");

    @Test
    void aDamagedModelGivesAResultOrAnInputError() throws IOException {
        List<String> models = new ArrayList<>(Samples.examples());
        models.add(Samples.asJson(Samples.WALL));
        Random random = new Random(8);
        int calculated = 0;
        for (int i = 0; i < MUTANTS; i++) {
            String text = models.get(i % models.size());
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                text = mutated(text, random);
            }
            try {
                Calculation calculation = Samples.SHEARLINE.calculate(ModelSource.of("m", text));
                Samples.SHEARLINE.report(
                        calculation, ReportOptions.builder().format("json").build(), OutputStream.nullOutputStream());
                calculated++;
            } catch (InputException e) {
                assertThat(e.problems())
                        .as(text)
                        .isNotEmpty()
                        .allSatisfy(problem ->
                                assertThat(problem.toString()).startsWith("m:").doesNotContain("Exception", "\n"));
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(calculated).isBetween(MUTANTS / 20, MUTANTS - MUTANTS / 20);
    }

    private static String mutated(String text, Random random) {
        int at = random.nextInt(text.length() + 1);
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        switch (random.nextInt(10)) {
            case 0 -> lines.set(line, "");
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            case 2 -> {
                return text.substring(0, at) + text.substring(Math.min(text.length(), at + 1 + random.nextInt(8)));
            }
            case 3, 4 -> {
                return text.substring(0, at) + STRAYS.get(random.nextInt(STRAYS.size())) + text.substring(at);
            }
            case 5 -> {
                return replaced(text, "\\b(" + String.join("|", WORDS) + ")\\b", WORDS, random);
            }
            default -> {
                return replaced(text, "(?<=[ \"])\\d[\\d./]*", NUMBERS, random);
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private static String replaced(String text, String pattern, List<String> others, Random random) {
        var found = Pattern.compile(pattern).matcher(text).results().toList();
        var one = found.get(random.nextInt(found.size()));
        return text.substring(0, one.start()) + others.get(random.nextInt(others.size())) + text.substring(one.end());
    }
}
