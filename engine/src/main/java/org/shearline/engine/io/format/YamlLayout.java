package org.shearline.engine.io.format;

import java.io.StringWriter;
import java.util.regex.Pattern;
import org.shearline.engine.io.schema.Node;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes YAML as a person would, with a short set of values on one line. */
final class YamlLayout {
    /** Text that every YAML reader takes as text: words, or a number and its unit. All else is quoted. */
    private static final Pattern PLAIN = Pattern.compile(
            "(?!(?i:[yn]|yes|no|on|off|true|false|null)$)(?:-?[\\d.]+ |[1-9]\\d?(?=[dx]))?[A-Za-z][\\w ./-]{0,60}(?<! )");

    /** Long prose with nothing in it that folding could change. */
    private static final Pattern PARAGRAPHS =
            Pattern.compile("(?s)(?=.{120})(?!.*(?: \\n|\\n |  ))[!-~][ -~\\n]*+(?<=\\S)");

    private static final int WIDEST_LINE = 110;

    private YamlLayout() {}

    static String text(Node root) {
        DumperOptions options = new DumperOptions();
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setWidth(WIDEST_LINE + 30);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(yaml(root, FlowStyle.BLOCK), text);
        return text.toString();
    }

    private static org.yaml.snakeyaml.nodes.Node yaml(Node node) {
        return yaml(node, fitsOneLine(node) ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }

    private static org.yaml.snakeyaml.nodes.Node yaml(Node node, FlowStyle style) {
        if (node instanceof Node.Mapping mapping) {
            return new MappingNode(
                    Tag.MAP,
                    mapping.entries().stream()
                            .map(entry -> new NodeTuple(words(entry.key()), yaml(entry.value())))
                            .toList(),
                    style);
        }
        if (node instanceof Node.Sequence list) {
            return new SequenceNode(
                    Tag.SEQ, list.items().stream().map(YamlLayout::yaml).toList(), style);
        }
        Node.Scalar scalar = (Node.Scalar) node;
        return switch (scalar.type()) {
            case NUMBER -> plain(scalar.text().matches("-?\\d+") ? Tag.INT : Tag.FLOAT, scalar.text());
            case BOOLEAN -> plain(Tag.BOOL, scalar.text());
            default -> words(scalar.text());
        };
    }

    private static ScalarNode words(String text) {
        if (PARAGRAPHS.matcher(text).matches()) {
            return new ScalarNode(Tag.STR, text, null, null, ScalarStyle.FOLDED);
        }
        return PLAIN.matcher(text).matches()
                ? plain(Tag.STR, text)
                : new ScalarNode(Tag.STR, text, null, null, ScalarStyle.DOUBLE_QUOTED);
    }

    private static ScalarNode plain(Tag tag, String text) {
        return new ScalarNode(tag, text, null, null, ScalarStyle.PLAIN);
    }

    private static boolean fitsOneLine(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream().allMatch(entry -> entry.value() instanceof Node.Scalar)
                    && mapping.entries().stream()
                                    .mapToInt(entry ->
                                            (entry.key() + ": , " + ((Node.Scalar) entry.value()).text()).length())
                                    .sum()
                            <= WIDEST_LINE;
        }
        return node instanceof Node.Sequence list && list.items().stream().allMatch(Node.Scalar.class::isInstance);
    }
}
