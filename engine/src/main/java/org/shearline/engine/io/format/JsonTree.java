package org.shearline.engine.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Objects;
import org.shearline.engine.io.schema.Node;

/** Parses JSON, with the comments and last commas that editors allow. */
final class JsonTree extends Tree {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final JsonParser parser;

    private JsonTree(SourceText source, JsonParser parser) {
        super(source, parser);
        this.parser = parser;
    }

    static Node parse(SourceText source) throws IOException {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            try {
                return new JsonTree(source, parser).document();
            } catch (JsonProcessingException e) {
                JsonLocation at = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
                throw source.refusal(
                        at.getLineNr(), "is not valid JSON at column " + at.getColumnNr() + "; " + cure(e));
            }
        }
    }

    private static String cure(JsonProcessingException e) {
        String said = String.valueOf(e.getOriginalMessage());
        if (e instanceof StreamConstraintsException) {
            return "a key or number is far too long";
        }
        if (said.contains("end-of-input")) {
            return "the file ends before a quote or bracket is closed";
        }
        if (said.contains("close marker")) {
            return "a bracket does not match the one that it closes";
        }
        if (said.contains("expecting comma")) {
            return "put a comma between values, a value with a unit in double quotes, and a \\ before an inch mark";
        }
        if (said.contains("colon")) {
            return "put a colon after the key";
        }
        if (said.contains("CTRL-CHAR") || said.contains("escape")) {
            return "close the quotes on the same line, and write a line break as \\n and a backslash as \\\\";
        }
        return "put keys and text in straight double quotes, and write numbers with a decimal point and no commas";
    }

    @Override
    Node scalar() throws IOException {
        Node.Scalar.Type type = switch (parser.currentToken()) {
            case VALUE_NULL -> Node.Scalar.Type.EMPTY;
            case VALUE_TRUE, VALUE_FALSE -> Node.Scalar.Type.BOOLEAN;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Node.Scalar.Type.NUMBER;
            default -> Node.Scalar.Type.TEXT;
        };
        return new Node.Scalar(line(), parser.getText(), type, "");
    }
}
