package org.shearline.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.shearline.api.Shearline;
import org.shearline.api.input.ModelSource;
import org.shearline.api.model.Building;
import org.shearline.api.model.BuildingLevel;
import org.shearline.api.model.Model;
import org.shearline.api.model.PlanPoint;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Quantity;

/** The apartment building of the examples as designed, and one with ten times its walls on decks ten times as long. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 5)
@Measurement(iterations = 5, time = 5)
@Fork(value = 2, jvmArgs = "-Xms2g")
public class LongBuilding {
    private static final int COPIES = 10;

    /** The building's length and a passage, so that the end walls of two copies do not coincide. */
    private static final Quantity PITCH = Quantity.feet(200);

    private final Shearline shearline = Shearline.load();
    private final Model one = shearline.calculate(source()).model();
    private final Model ten = lengthened(one);

    /** For JMH, run from the project's root. */
    public LongBuilding() {}

    /** Checks 210 walls. */
    @Benchmark
    public boolean checkBuilding() {
        return shearline.calculate(one).passes();
    }

    /** Checks 2,100 walls. */
    @Benchmark
    public boolean checkBuildingTenTimesAsLong() {
        return shearline.calculate(ten).passes();
    }

    /** Writes the two models into the folder that is named, for the script that times the command. */
    public static void main(String[] args) throws IOException {
        LongBuilding buildings = new LongBuilding();
        buildings.write(buildings.one, Path.of(args[0], "one.json"));
        buildings.write(buildings.ten, Path.of(args[0], "ten.json"));
    }

    private void write(Model model, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            shearline.write(model, "json", out);
        }
    }

    private static ModelSource source() {
        try {
            return ModelSource.of(Path.of("examples", "apartment-building.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Model lengthened(Model model) {
        List<Wall> walls = new ArrayList<>();
        for (int copy = 0; copy < COPIES; copy++) {
            for (Wall wall : model.walls()) {
                walls.add(wall.toBuilder()
                        .id(wall.id() + "-" + copy)
                        .at(moved(wall.at().orElseThrow(), copy))
                        .build());
            }
        }
        Building building = model.building().orElseThrow();
        List<BuildingLevel> levels = building.levels().stream()
                .map(level -> level.toBuilder()
                        .outline(level.outline().stream()
                                .map(corner -> moved(corner, corner.x().value() > 0 ? COPIES - 1 : 0))
                                .toList())
                        .build())
                .toList();
        return model.toBuilder()
                .building(building.toBuilder().levels(levels).build())
                .walls(walls)
                .build();
    }

    private static PlanPoint moved(PlanPoint place, int copies) {
        return new PlanPoint(place.x().plus(PITCH.times(copies)), place.y());
    }
}
