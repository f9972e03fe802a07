package org.shearline.engine.io.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.engine.io.schema.Node;

/** A place in a written model, as {@code shearline diff} spells one: {@code walls[W1].openings[0].width}. */
final class InputPath {
    private static final Pattern PART = Pattern.compile("\\G(?:\\[([^\\[\\]]+)]|(?:^|\\.)([^.\\[\\]]+))");

    private final List<String> parts = new ArrayList<>();

    InputPath(String typed) {
        Matcher part = PART.matcher(typed);
        int end = 0;
        while (part.find()) {
            parts.add(Objects.requireNonNullElse(part.group(1), part.group(2)).strip());
            end = part.end();
        }
        if (end < typed.length() || parts.isEmpty()) {
            throw refusal("is not a place in a model; write one as walls[W1].openings[0].width");
        }
    }

    /** The model with a value at this place. The last key may be one that the model leaves at its default. */
    Node set(Node model, String value) {
        return set(model, 0, new Node.Scalar(0, value, Node.Scalar.Type.TEXT, ""));
    }

    private Node set(Node node, int depth, Node value) {
        if (depth == parts.size()) {
            return value;
        }
        String part = parts.get(depth);
        if (node instanceof Node.Sequence list) {
            List<Node> items = new ArrayList<>(list.items());
            int index = index(items, part);
            items.set(index, set(items.get(index), depth + 1, value));
            return new Node.Sequence(0, items);
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw refusal(
                    "goes on past " + parts.get(depth - 1) + ", which the model gives as one value; end it there");
        }
        List<Node.Entry> entries = new ArrayList<>(mapping.entries());
        Optional<Node.Entry> old = entries.stream()
                .filter(entry -> entry.key().equals(part))
                .findFirst()
                .or(() -> mapping.find(part));
        if (old.isPresent()) {
            entries.set(
                    entries.indexOf(old.get()),
                    new Node.Entry(0, old.get().key(), set(old.get().value(), depth + 1, value)));
        } else if (depth == parts.size() - 1) {
            entries.add(new Node.Entry(0, part, value));
        } else {
            throw refusal("the model has no " + part + " there; it has "
                    + entries.stream().map(Node.Entry::key).collect(Collectors.joining(", ")));
        }
        return new Node.Mapping(0, entries, false);
    }

    private static int index(List<Node> items, String part) {
        List<String> ids = items.stream().map(InputPath::id).toList();
        int index = ids.contains(part) || !part.matches("\\d{1,6}") ? ids.indexOf(part) : Integer.parseInt(part);
        if (index < 0 || index >= items.size()) {
            throw refusal("the model has no item " + part + " there; give "
                    + (ids.contains("")
                            ? "a position from 0 to " + (items.size() - 1)
                            : "one of " + String.join(", ", ids)));
        }
        return index;
    }

    private static String id(Node item) {
        return item instanceof Node.Mapping keys
                        && keys.find("id").map(Node.Entry::value).orElse(item) instanceof Node.Scalar id
                ? id.text()
                : "";
    }

    private static InputException refusal(String message) {
        return new InputException(Problem.of(message));
    }
}
