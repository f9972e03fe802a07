package org.shearline.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultsTest {
    /** Each value is an id and a number, such as "a=1.0". */
    private static String results(String status, String... values) {
        return Stream.of(values)
                .map(value -> "    \"%s\": {\n      \"value\": %s,\n      \"unit\": \"lb\"\n    }"
                        .formatted(value.substring(0, 1), value.substring(2)))
                .collect(Collectors.joining(
                        ",\n", "{\n  \"values\": {\n", "\n  },\n  \"status\": \"" + status + "\"\n}\n"));
    }

    @Test
    void aLaterReleaseMayAddAndReorderValues() {
        assertThat(Results.areReproduced(results("pass", "a=1.0", "b=2.0"), results("pass", "b=2.0", "c=3.0", "a=1.0")))
                .isTrue();
    }

    @Test
    void itMayNotChangeOrLoseAnything() {
        String attached = results("pass", "a=1.0", "b=2.0");

        assertThat(Stream.of(
                        results("pass", "a=1.0", "b=2.1"), results("pass", "a=1.0"), results("fail", "a=1.0", "b=2.0")))
                .noneMatch(fresh -> Results.areReproduced(attached, fresh));
    }
}
