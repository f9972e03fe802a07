package org.shearline.engine;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shearline.api.input.ModelSource;

/**
 * Runs the files under {@code rules}. Each paragraph is a comment that works the answer, a model in {@link Shorthand},
 * and {@link Expectations} after "expect", parted by semicolons. A line that starts with "then" replaces the lines of
 * its kind, and starts a variant of the model.
 */
class RulesTest {
    record Rule(String title, List<String> model, List<String> expected) {}

    static List<Rule> rules() throws IOException {
        List<Rule> rules = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/rules"))) {
            for (Path file : files.sorted().toList()) {
                Splitter.onPattern("\\R\\R").split(Files.readString(file)).forEach(paragraph -> read(paragraph, rules));
            }
        }
        return rules;
    }

    private static void read(String paragraph, List<Rule> rules) {
        List<String> model = new ArrayList<>();
        String title = "";
        for (String line : paragraph.lines().toList()) {
            String rest = line.substring(line.indexOf(' ') + 1);
            if (line.startsWith("# ")) {
                title = rest;
            } else if (line.startsWith("expect ")) {
                rules.add(new Rule(title, List.copyOf(model), Splitter.on("; ").splitToList(rest)));
            } else if (line.startsWith("then ")) {
                model.removeIf(earlier -> earlier.startsWith(rest.substring(0, rest.indexOf(' ') + 1)));
                model.add(rest);
            } else {
                model.add(line);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("rules")
    void holds(Rule rule) {
        Expectations.verify(ModelSource.of("model.yaml", Shorthand.yaml(rule.model())), rule.expected());
    }
}
