package org.shearline.engine.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.Shearline;
import org.shearline.api.input.InputException;
import org.shearline.api.input.ModelSource;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Model;

/** Models for tests of the formats. */
final class Samples {
    private static final List<String> NOT_SAMPLES = List.of("schedule-basis.yaml", "apartment-building.yaml");

    static final String WALL = """
            format: 1
            project:
              name: Café Côté
            basis: {standard: SDPWS-2015, method: LRFD}
            assemblies:
              SW:
                framing: {species: DF-L, studSpacing: 16 in}
                faces:
                  - {material: OSB, grade: sheathing, thickness: 15/32 in, nail: 8d, edgeSpacing: 6 in}
            walls:
              - id: W1
                type: perforated
                length: 16 ft
                height: 8 ft
                assembly: SW
                openings:
                  - {x: 4 ft, width: 8 ft, sill: 3 ft, height: 4 ft}
                loads:
                  seismic: {shear: 2250 lb, level: strength}
            """;

    static final Shearline SHEARLINE = Shearline.load();

    private Samples() {}

    /** The sample with each text replaced by the one after it. */
    static String wallWith(String... changes) {
        String text = WALL;
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(text).contains(changes[i]);
            text = text.replace(changes[i], changes[i + 1].replace("\\n", "\n"));
        }
        return text;
    }

    /** The sample and the project's examples, but for one that needs other files and one too large to try often. */
    static List<String> examples() throws IOException {
        List<String> models = new ArrayList<>(List.of(WALL));
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            for (Path example : files.filter(file -> file.toString().endsWith(".yaml"))
                    .filter(file -> !NOT_SAMPLES.contains(file.getFileName().toString()))
                    .sorted()
                    .toList()) {
                models.add(Files.readString(example));
            }
        }
        return models;
    }

    static String asJson(String yaml) throws IOException {
        return new String(written(read(yaml), "json"), StandardCharsets.UTF_8);
    }

    static Model read(String text) {
        return SHEARLINE.read(ModelSource.of("m", text));
    }

    static List<String> errors(String text) {
        return errors(ModelSource.of("m", text));
    }

    static List<String> errors(ModelSource source) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> SHEARLINE.calculate(source));
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.problems().stream().map(Problem::toString).toList();
    }

    static byte[] written(Model model, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SHEARLINE.write(model, format, out);
        return out.toByteArray();
    }
}
