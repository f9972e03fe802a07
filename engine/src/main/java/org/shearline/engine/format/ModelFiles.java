package org.shearline.engine.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Model;
import org.shearline.engine.Validation;
import org.shearline.engine.schema.ModelSchema;
import org.shearline.engine.schema.Node;
import org.shearline.engine.schema.Reading;

/** What the formats share: all but their syntax. */
final class ModelFiles {
    /** Parses one syntax. */
    interface Syntax {
        Node parse(SourceText source) throws IOException;
    }

    /** Writes one piece of text. */
    interface TextWriter {
        void write(String text) throws IOException;
    }

    private ModelFiles() {}

    static Model read(ModelSource source, Syntax syntax) {
        Node root = parse(source, syntax);
        Reading reading = ModelSchema.read(root, source.name());
        if (reading.problems().isEmpty()) {
            return reading.model();
        }
        Stream<Problem> acrossFields = Validation.problems(reading.model()).stream()
                .filter(new FollowOns(reading)::stands)
                .map(problem -> Lines.locate(problem, root, source.name()));
        throw new InputException(Lines.sorted(Stream.concat(reading.problems().stream(), acrossFields)));
    }

    static List<Problem> locate(ModelSource source, Syntax syntax, List<Problem> problems) {
        Node root = parse(source, syntax);
        return Lines.sorted(problems.stream().map(problem -> Lines.locate(problem, root, source.name())));
    }

    static Node parse(ModelSource source, Syntax syntax) {
        try {
            return syntax.parse(SourceText.of(source));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The model as nodes. One that would be refused when it is read back is refused now. */
    static Node nodes(Model model) {
        List<Problem> problems = ModelSchema.problems(model);
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return ModelSchema.write(model);
    }

    static String jsonSchema() {
        try {
            return json(ModelSchema.jsonSchema());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String json(Node node) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            out.setPrettyPrinter(JsonLayout.indented());
            write(node, out, out::writeString);
        }
        return text + "\n";
    }

    static void write(Node node, JsonGenerator out, TextWriter texts) throws IOException {
        if (node instanceof Node.Mapping mapping) {
            out.writeStartObject();
            for (Node.Entry entry : mapping.entries()) {
                out.writeFieldName(entry.key());
                write(entry.value(), out, texts);
            }
            out.writeEndObject();
        } else if (node instanceof Node.Sequence list) {
            out.writeStartArray();
            for (Node item : list.items()) {
                write(item, out, texts);
            }
            out.writeEndArray();
        } else if (node instanceof Node.Scalar scalar) {
            switch (scalar.type()) {
                case NUMBER -> out.writeNumber(scalar.text());
                case BOOLEAN -> out.writeBoolean(Boolean.parseBoolean(scalar.text()));
                default -> texts.write(scalar.text());
            }
        }
    }
}
