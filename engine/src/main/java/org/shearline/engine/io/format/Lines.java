package org.shearline.engine.io.format;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.input.Problem;
import org.shearline.engine.io.schema.Node;

/** Finds the line of a path such as {@code walls[0].openings[1].x}. */
final class Lines {
    private static final Pattern STEP = Pattern.compile("\\[(\\d{1,9})]|[^.\\[]+");

    private Lines() {}

    /** The problem on the line of its value, or of the nearest thing around it that the file has. */
    static Problem locate(Problem problem, Node root, String file) {
        if (problem.file().isPresent()) {
            return problem;
        }
        if (problem.path().isEmpty()) {
            return problem.text()
                    .flatMap(text -> pathOf(text, root, ""))
                    .map(path -> locate(Problem.of(path, "", problem.message()), root, file))
                    .orElseGet(() -> problem.in(file));
        }
        Node.Entry at = new Node.Entry(root.line(), "", root);
        Matcher step = STEP.matcher(problem.path());
        while (step.find()) {
            Optional<Node.Entry> next = step.group(1) == null
                    ? key(at.value(), step.group())
                    : item(at.value(), Integer.parseInt(step.group(1)));
            if (next.isEmpty()) {
                break;
            }
            at = next.get();
        }
        return problem.in(file, at.line());
    }

    /** The path of the first value or name that holds a text. */
    private static Optional<String> pathOf(String text, Node node, String path) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .flatMap(entry -> {
                        String inner = path.isEmpty() ? entry.key() : path + "." + entry.key();
                        return holds(entry.key(), text)
                                ? Stream.of(inner)
                                : pathOf(text, entry.value(), inner).stream();
                    })
                    .findFirst();
        }
        if (node instanceof Node.Sequence list) {
            return IntStream.range(0, list.items().size())
                    .boxed()
                    .flatMap(i -> pathOf(text, list.items().get(i), path + "[" + i + "]").stream())
                    .findFirst();
        }
        return Optional.of(path).filter(found -> !found.isEmpty() && holds(((Node.Scalar) node).text(), text));
    }

    private static boolean holds(String typed, String text) {
        return Normalizer.normalize(typed, Normalizer.Form.NFC).contains(text);
    }

    private static Optional<Node.Entry> key(Node node, String key) {
        return node instanceof Node.Mapping mapping ? mapping.find(key) : Optional.empty();
    }

    private static Optional<Node.Entry> item(Node node, int index) {
        if (node instanceof Node.Sequence list && index < list.items().size()) {
            Node item = list.items().get(index);
            return Optional.of(new Node.Entry(item.line(), "", item));
        }
        return node instanceof Node.Mapping byName && index < byName.entries().size()
                ? Optional.of(byName.entries().get(index))
                : Optional.empty();
    }

    static List<Problem> sorted(Stream<Problem> problems) {
        return problems.sorted(Comparator.comparingInt(problem -> problem.line().orElse(Integer.MAX_VALUE)))
                .toList();
    }
}
