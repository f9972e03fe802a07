package org.shearline.engine.io.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Basis;
import org.shearline.api.model.HoldDown;
import org.shearline.api.model.LateralLoad;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.model.Loads;
import org.shearline.api.model.Model;
import org.shearline.api.model.Opening;
import org.shearline.api.model.RestsOn;
import org.shearline.api.model.Wall;
import org.shearline.api.model.WallType;
import org.shearline.api.units.Quantity;

class ModelSchemaTest {
    private static final Wall WALL = Wall.builder()
            .id("W1")
            .type(WallType.SEGMENTED)
            .length(Quantity.feet(8))
            .height(Quantity.feet(8))
            .assembly("A")
            .build();

    private static List<String> problems(Wall wall) {
        Model model = Model.builder()
                .basis(Basis.builder().build())
                .walls(List.of(wall))
                .build();
        return ModelSchema.problems(model).stream().map(Problem::toString).toList();
    }

    @ParameterizedTest
    @CsvSource({"0, greater than zero", "-8, greater than zero", "1e300, the most is", "1e-300, the least is"})
    void aModelBuiltInJavaHasTheSameRanges(double feet, String why) {
        assertThat(problems(WALL.toBuilder().length(Quantity.feet(feet)).build()))
                .singleElement()
                .asString()
                .startsWith("wall W1: length: ")
                .contains(why)
                .hasSizeLessThan(130);
    }

    @Test
    void findsEveryFaultAtAnyDepth() {
        LateralLoad load = LateralLoad.builder()
                .shear(Quantity.feet(1))
                .level(LoadLevel.ASD)
                .rho(Double.NaN)
                .build();
        assertThat(problems(WALL.toBuilder()
                        .id(" ")
                        .loads(Loads.builder().seismic(load).build())
                        .build()))
                .map(problem -> problem.split(": ")[1])
                .containsExactly("id", "loads.seismic.shear", "loads.seismic.rho");
    }

    @Test
    void allowsZeroAndNegativeValuesWhereTheyMeanSomething() {
        Quantity zero = Quantity.feet(0);
        Wall wall = WALL.toBuilder()
                .openings(List.of(Opening.builder()
                        .x(zero)
                        .sill(zero)
                        .width(Quantity.feet(1))
                        .height(Quantity.feet(1))
                        .build()))
                .restsOn(RestsOn.builder()
                        .wall("W0")
                        .x(Quantity.feet(-2))
                        .floorDepth(zero)
                        .build())
                .holdDown(HoldDown.builder().slack(zero).offset(zero).build())
                .loads(Loads.builder().dead(Quantity.plf(0)).build())
                .build();
        assertThat(problems(wall)).isEmpty();
    }

    @Test
    void everyPropertyOfTheModelHasAKey() {
        Set<String> keys = new TreeSet<>();
        collectKeys(ModelSchema.jsonSchema(), "", keys);
        Set<String> properties = new TreeSet<>(Set.of(".format"));
        collectProperties(Model.class, "", properties);
        // An assembly's id is the key that it stands under, and a design shear is shared by being one value.
        properties.removeIf(property -> property.equals(".assemblies.id") || property.endsWith(".designshear.shared"));
        assertThat(keys.stream().map(key -> key.toLowerCase(Locale.ROOT)))
                .containsExactlyInAnyOrderElementsOf(properties);
    }

    /** A heading lists the places of its table's keys, as in "### `walls.upliftStrap`, `walls.openingStrap`". */
    @Test
    void theReferenceListsExactlyTheKeys() throws IOException {
        Set<String> documented = new TreeSet<>();
        List<String> places = List.of();
        for (String line : referenceLines()) {
            List<String> quoted = Pattern.compile("`([\\w.]+)`")
                    .matcher(line)
                    .results()
                    .map(found -> "." + found.group(1))
                    .toList();
            if (line.startsWith("#")) {
                places = line.equals("### Top level") ? List.of("") : quoted;
            } else if (line.startsWith("| `")) {
                places.forEach(place -> documented.add(place + quoted.get(0)));
            }
        }
        Set<String> keys = new TreeSet<>();
        collectKeys(ModelSchema.jsonSchema(), "", keys);
        assertThat(documented).containsExactlyElementsOf(keys);
    }

    private static List<String> referenceLines() throws IOException {
        List<String> lines = new ArrayList<>();
        try (var pages = Files.newDirectoryStream(Path.of("../docs"), "model*.md")) {
            for (Path page : pages) {
                lines.addAll(Files.readAllLines(page));
            }
        }
        return lines;
    }

    private static void collectKeys(Node schema, String path, Set<String> keys) {
        if (schema instanceof Node.Sequence forms) {
            forms.items().forEach(form -> collectKeys(form, path, keys));
        } else if (schema instanceof Node.Mapping mapping) {
            for (Node.Entry entry : mapping.entries()) {
                if (!entry.key().equals("properties")) {
                    collectKeys(entry.value(), path, keys);
                    continue;
                }
                for (Node.Entry property : ((Node.Mapping) entry.value()).entries()) {
                    keys.add(path + "." + property.key());
                    collectKeys(property.value(), path + "." + property.key(), keys);
                }
            }
        }
    }

    private static void collectProperties(Class<?> type, String path, Set<String> properties) {
        if (type.isEnum() || !type.getPackage().equals(Model.class.getPackage())) {
            return;
        }
        for (var accessor : type.getMethods()) {
            if (Modifier.isAbstract(accessor.getModifiers())
                    && !accessor.getName().equals("toBuilder")) {
                String property = path + "." + accessor.getName().toLowerCase(Locale.ROOT);
                properties.add(property);
                var held = accessor.getGenericReturnType();
                while (held instanceof ParameterizedType generic) {
                    held = generic.getActualTypeArguments()[0];
                }
                if (held instanceof Class<?> inner && !inner.isPrimitive()) {
                    collectProperties(inner, property, properties);
                }
            }
        }
    }
}
