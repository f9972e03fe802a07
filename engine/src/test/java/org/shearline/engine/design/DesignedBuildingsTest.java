package org.shearline.engine.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shearline.api.Shearline;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Design;
import org.shearline.api.input.ModelSource;
import org.shearline.api.model.Assembly;
import org.shearline.api.model.Model;
import org.shearline.api.model.Wall;
import org.shearline.api.spi.Monitor;

class DesignedBuildingsTest {
    private static final Shearline SHEARLINE = Shearline.load();
    private static final int BUILDINGS = 24;
    private static final String HEAD = """
            format: 1
            basis: {standard: SDPWS-2021, method: ASD, loads: ASCE7-22, drift: {windLimit: 1/400}}
            site: {SDS: %s, SD1: 0.4, S1: 0.3, riskCategory: II, windSpeed: 110 mph, exposure: B}
            assemblies:
              SW6:
                framing: &studs {species: DF-L, studSpacing: 16 in}
                faces: [&six {material: OSB, grade: sheathing, thickness: 15/32 in, nail: 8d, edgeSpacing: 6 in}]
              SW4: {framing: *studs, faces: [{<<: *six, edgeSpacing: 4 in}]}
              SW3: {framing: *studs, faces: [&three {<<: *six, edgeSpacing: 3 in}]}
              SW3-3: {framing: *studs, faces: [*three, *three]}
            holdDownCatalog:
              - {name: H3, capacity: 3000 lb, deflection: 0.1 in}
              - {name: H8, capacity: 8000 lb, deflection: 0.1 in}
              - {name: H30, capacity: 30000 lb, deflection: 0.1 in}
            building:
              system: wood-panel-bearing-wall
              wallWeight: 12 psf
              levels:
            """;
    private static final String LEVEL = """
                - {id: L%s, elevation: %s ft, dead: 25 psf, diaphragm: {behavior: %s},
                   outline: [[0 ft, 0 ft], [48 ft, 0 ft], [48 ft, 36 ft], [0 ft, 36 ft]]}
            """;
    private static final String WALL = """
              - {id: W%s, level: L%s, at: [%s ft, %s ft], angle: %s deg, length: %s ft, height: 8 ft, type: segmented,
                 assembly: auto, endPost: {size: 2x6, plies: 8, species: DF-L, grade: No. 1}}
            """;

    /** A box of one to three stories, with one or two walls on each side and on a middle line. */
    private static String building(Random random) {
        StringBuilder model = new StringBuilder(HEAD.formatted(0.5 + random.nextInt(8) / 10.0));
        int stories = 1 + random.nextInt(3);
        String behavior = List.of("flexible", "rigid", "envelope").get(random.nextInt(3));
        IntStream.rangeClosed(1, stories).forEach(level -> model.append(LEVEL.formatted(level, 9 * level, behavior)));
        model.append("walls:\n");
        int id = 0;
        for (int[] line : new int[][] {{0, 0, 0}, {0, 36, 0}, {0, 0, 90}, {20, 0, 90}, {48, 0, 90}}) {
            for (int place = random.nextInt(2); place < 2; place++) {
                int length = 6 + random.nextInt(11);
                int along = 1 + 17 * place;
                int x = line[2] == 0 ? along : line[0];
                int y = line[2] == 0 ? line[1] : along;
                for (int level = 1; level <= stories; level++) {
                    model.append(WALL.formatted(id++, level, x, y, line[2], length));
                }
            }
        }
        return model.toString();
    }

    private static Calculation checkAsWritten(Design design) throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        SHEARLINE.write(design.model(), "yaml", written);
        assertThat(written.toString(StandardCharsets.UTF_8)).doesNotContain(": auto");
        Calculation calculation = SHEARLINE.calculate(ModelSource.of("designed", written.toByteArray()));
        assertThat(calculation.model()).isEqualTo(design.model());
        return calculation;
    }

    /** Where the heaviest of everything passes there is a solution, so one must be found. */
    @Test
    void everyAutomaticDesignPassesItsOwnCheck() throws IOException {
        Random random = new Random(5);
        int solved = 0;
        for (int i = 0; i < BUILDINGS; i++) {
            String model = building(random);
            Design design = SHEARLINE.design(ModelSource.of("m", model), Monitor.NONE);
            boolean passes = checkAsWritten(design).passes();
            assertThat(passes).as(model).isEqualTo(design.calculation().passes());
            if (passes) {
                solved++;
            } else {
                String heaviest = model.replace("assembly: auto", "assembly: SW3-3, holdDown: {name: H30}");
                assertThat(SHEARLINE.calculate(ModelSource.of("m", heaviest)).passes())
                        .as(model)
                        .isFalse();
            }
        }
        assertThat(solved).isGreaterThan(BUILDINGS / 2);
    }

    @Test
    void noWallOfASmallBuildingCouldBeOneStepLighter() {
        Random random = new Random(6);
        List<Model> designs = Stream.generate(() -> building(random))
                .filter(model -> !model.contains("L2"))
                .limit(8)
                .map(model -> SHEARLINE.calculate(ModelSource.of("m", model)))
                .filter(Calculation::passes)
                .map(Calculation::model)
                .toList();
        int tried = 0;
        for (Model model : designs) {
            List<String> order = model.assemblies().stream().map(Assembly::id).toList();
            for (Wall wall : model.walls()) {
                int place = order.indexOf(wall.assembly());
                if (place > 0) {
                    List<Wall> walls = new ArrayList<>(model.walls());
                    walls.set(
                            walls.indexOf(wall),
                            wall.toBuilder().assembly(order.get(place - 1)).build());
                    assertThat(SHEARLINE
                                    .calculate(model.toBuilder().walls(walls).build())
                                    .passes())
                            .isFalse();
                    tried++;
                }
            }
        }
        assertThat(tried).isPositive();
    }

    /** Each line takes 6,000 lb. Gypsum could carry that on line B, but not on the 12 ft of line A. */
    @Test
    void noLineMixesGypsumWithPanels() {
        String wall = "  - {id: %s, at: [%s ft, %s ft], angle: %s deg, length: %s ft, assembly: %s,"
                + " type: segmented, level: roof, height: 8 ft}\n";
        String model = """
                format: 1
                basis: {standard: SDPWS-2021, method: ASD}
                assemblies:
                  GYP:
                    framing: &studs {species: DF-L, studSpacing: 16 in}
                    faces: [&board {material: gypsum wallboard, thickness: 1/2 in, nail: 5d cooler, edgeSpacing: 4 in}, *board]
                  SW: {framing: *studs, faces: [{material: OSB, grade: sheathing, thickness: 15/32 in, nail: 10d, edgeSpacing: 2 in}]}
                building:
                  levels: [{id: roof, elevation: 8 ft, windForce: 20 kip, outline: [[0 ft, 0 ft], [40 ft, 0 ft], [40 ft, 24 ft], [0 ft, 24 ft]]}]
                walls:
                """
                + wall.formatted("A1", 0, 0, 0, 6, "SW")
                + wall.formatted("A2", 20, 0, 0, 6, "auto")
                + wall.formatted("B", 0, 24, 0, 40, "auto")
                + wall.formatted("P", 0, 0, 90, 24, "SW")
                + wall.formatted("Q", 40, 0, 90, 24, "SW");

        Design design = SHEARLINE.design(ModelSource.of("model.yaml", model), Monitor.NONE);

        assertThat(design.calculation().model().walls())
                .extracting(Wall::assembly)
                .containsExactly("SW", "SW", "GYP", "SW", "SW");
    }

    @Test
    void theApartmentBuildingPasses() throws IOException {
        Design design = SHEARLINE.design(ModelSource.of(Path.of("../examples/apartment-building.yaml")), Monitor.NONE);
        assertThat(design.walls()).hasSize(210);
        assertThat(checkAsWritten(design).passes()).isTrue();
    }
}
