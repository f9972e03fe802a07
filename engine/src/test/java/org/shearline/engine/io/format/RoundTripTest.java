package org.shearline.engine.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.model.Model;
import org.shearline.api.model.Site;
import org.shearline.engine.io.schema.ModelSchema;
import org.shearline.engine.io.schema.Node;
import org.shearline.engine.io.schema.Reading;

/** Fills the JSON Schema with random values, so it also shows that the reader takes what the schema describes. */
class RoundTripTest {
    private static final List<String> TEXTS = List.of(
            "null",
            "~",
            "NO",
            "1.10",
            "007",
            "<<",
            "a: b",
            "Lot #5",
            "- x",
            "*a",
            "&a",
            "!a",
            "6'-8\"",
            "\\",
            "{x, y}",
            "Nguyễn & Côté <b>${x}</b> ⅜″",
            "🏠",
            "a\u00A0b",
            "a\u2028b",
            "---",
            "8 ft",
            "?",
            "%");
    private static final List<String> LAYOUT =
            List.of(" ", "\n", "\n\n", "\r\n", "\t", "  ", "\n\u00A0", "\uFEFF", " long".repeat(30));

    @Property(tries = 150, seed = "11")
    void aWrittenModelReadsBackEqualInAnyLocale(@ForAll @LongRange(max = 1L << 40) long seed) throws IOException {
        Random random = new Random(seed);
        Node filled = fill((Node.Mapping) ModelSchema.jsonSchema(), random);
        Reading reading = ModelSchema.read(filled, "m");
        assertThat(reading.problems()).isEmpty();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(pick(List.of("de-DE", "tr-TR", "ar-EG"), random)));
            for (String format : List.of("yaml", "json")) {
                byte[] written = Samples.written(reading.model(), format);
                assertThat(Samples.SHEARLINE.read(ModelSource.of("m", written))).isEqualTo(reading.model());
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void yamlIsWrittenPlainlyAndWithoutDefaults() throws IOException {
        String yaml = new String(Samples.written(Samples.read(Samples.WALL), "yaml"), StandardCharsets.UTF_8);
        assertThat(yaml)
                .startsWith("format: 1\n")
                .contains("  - id: W1\n", "    length: 16 ft\n")
                .doesNotContain("blocked", "holdDown");
    }

    @Test
    void aModelThatCouldNotBeReadBackIsNotWritten() {
        Model model = Samples.read(Samples.WALL).toBuilder()
                .site(Site.builder().sds(Double.NaN).build())
                .build();
        assertThatThrownBy(() -> Samples.written(model, "json"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("SDS");
    }

    private static <T> T pick(List<T> from, Random random) {
        return from.get(random.nextInt(from.size()));
    }

    private static Node get(Node.Mapping schema, String key) {
        return schema.find(key).orElseThrow().value();
    }

    private static List<Node> items(Node.Mapping schema, String key) {
        return ((Node.Sequence) get(schema, key)).items();
    }

    private static double number(Node.Mapping schema, String key) {
        return Double.parseDouble(((Node.Scalar) get(schema, key)).text());
    }

    private static Node text(Object value) {
        return new Node.Scalar(0, value.toString(), Node.Scalar.Type.TEXT, "");
    }

    private static Node fill(Node.Mapping schema, Random random) {
        if (schema.find("anyOf").isPresent()) {
            // The form with a pattern is the name of a file, which a model in memory cannot have.
            List<Node> forms = items(schema, "anyOf").stream()
                    .filter(form -> ((Node.Mapping) form).find("pattern").isEmpty())
                    .toList();
            return fill((Node.Mapping) pick(forms, random), random);
        }
        if (schema.find("enum").isPresent()) {
            return pick(items(schema, "enum"), random);
        }
        if (schema.find("examples").isPresent()) {
            String[] example =
                    ((Node.Scalar) items(schema, "examples").get(0)).text().split(" ");
            return text(Double.parseDouble(example[0]) * (0.5 + random.nextDouble() / 2) + " " + example[1]);
        }
        if (schema.find("maxLength").isPresent()) {
            boolean free = number(schema, "maxLength") > 1000 && random.nextBoolean();
            return text(free ? pick(LAYOUT, random) + pick(TEXTS, random) + pick(LAYOUT, random) : pick(TEXTS, random));
        }
        if (!(get(schema, "type") instanceof Node.Scalar type)) {
            double least = schema.find("minimum").isPresent() ? number(schema, "minimum") : -1;
            double most = schema.find("maximum").isPresent() ? number(schema, "maximum") : 1;
            return text(least + (most - least) * random.nextDouble());
        }
        return switch (type.text()) {
            case "boolean" -> text(random.nextBoolean());
            case "integer" -> text(1 + random.nextInt((int) number(schema, "maximum")));
            case "string" -> text(LocalDate.ofEpochDay(random.nextInt(30_000)));
            case "array" ->
                new Node.Sequence(
                        0,
                        Stream.generate(() -> fill((Node.Mapping) get(schema, "items"), random))
                                .limit(
                                        schema.find("minItems").isPresent()
                                                ? (int) number(schema, "minItems")
                                                : random.nextInt(3))
                                .toList());
            default -> new Node.Mapping(0, entries(schema, random), false);
        };
    }

    private static List<Node.Entry> entries(Node.Mapping schema, Random random) {
        if (get(schema, "additionalProperties") instanceof Node.Mapping each) {
            return List.of(new Node.Entry(0, pick(TEXTS, random), fill(each, random)));
        }
        List<String> required = items(schema, "required").stream()
                .map(name -> ((Node.Scalar) name).text())
                .toList();
        return ((Node.Mapping) get(schema, "properties"))
                .entries().stream()
                        .filter(key -> required.contains(key.key()) || random.nextInt(4) > 0)
                        .map(key -> new Node.Entry(0, key.key(), fill((Node.Mapping) key.value(), random)))
                        .toList();
    }
}
