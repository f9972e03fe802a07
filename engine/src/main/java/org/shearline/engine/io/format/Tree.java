package org.shearline.engine.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.shearline.engine.io.schema.Node;

/** Turns a parser's tokens into nodes, within limits that keep a runaway file from exhausting memory. */
abstract class Tree {
    private static final int DEEPEST = 30;
    private static final int MOST_VALUES = 1_000_000;

    final SourceText source;
    private final JsonParser parser;
    private int values;

    Tree(SourceText source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    /** The value that the parser is on, which is neither a list nor a set of keys. */
    abstract Node scalar() throws IOException;

    /** The one model in the file. */
    final Node document() throws IOException {
        Node root = parser.nextToken() == null ? null : node(0);
        if (root == null || isEmpty(root)) {
            throw source.refusal(1, "is empty; 'shearline init' writes a model to start from");
        }
        while (parser.nextToken() != null) {
            int line = line();
            if (!isEmpty(node(0))) {
                throw source.refusal(line, "a second document starts here; a file holds one model");
            }
        }
        return root;
    }

    private static boolean isEmpty(Node node) {
        return node instanceof Node.Scalar scalar && scalar.type() == Node.Scalar.Type.EMPTY;
    }

    /** The value that starts at the parser's token. */
    Node node(int depth) throws IOException {
        count(1);
        if (depth > DEEPEST) {
            throw source.refusal(
                    line(), "is nested more than " + DEEPEST + " deep; check the brackets and indentation");
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return mapping(depth);
        }
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return scalar();
        }
        int line = line();
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(line, List.copyOf(items));
    }

    Node.Mapping mapping(int depth) throws IOException {
        int line = line();
        List<Node.Entry> entries = new ArrayList<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            count(1);
            int keyLine = line();
            String key = key();
            parser.nextToken();
            entries.add(new Node.Entry(keyLine, key, node(depth + 1)));
        }
        return new Node.Mapping(line, List.copyOf(entries), false);
    }

    String key() throws IOException {
        return parser.currentName();
    }

    final int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    final int counted() {
        return values;
    }

    final void count(int more) {
        values += more;
        if (values > MOST_VALUES) {
            throw source.refusal(
                    line(),
                    "has more than " + MOST_VALUES
                            + " keys and values, counting what each alias stands for; split the model");
        }
    }
}
