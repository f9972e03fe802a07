package org.shearline.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shearline.api.input.ModelSource;

/** Runs every model under {@code cases} against its own {@code # expect} lines. */
class CasesTest {
    static final Path CASES = Path.of("src/test/resources/cases");
    private static final String EXPECT = "# expect ";

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(CASES)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void holds(Path file) throws IOException {
        // Dropping the zero bytes lets the comments of a UTF-16 model be read too.
        List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .lines()
                .filter(line -> line.contains(EXPECT))
                .map(line ->
                        line.substring(line.indexOf(EXPECT) + EXPECT.length()).strip())
                .toList();
        Expectations.verify(ModelSource.of(file), lines);
    }
}
