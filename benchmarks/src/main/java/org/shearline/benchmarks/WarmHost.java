package org.shearline.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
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
import org.shearline.api.model.Model;

/** One perforated wall under wind and earthquake, in a host that has been running for a while and holds the model. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 10, time = 3)
@Measurement(iterations = 5, time = 3)
@Fork(2)
public class WarmHost {
    private final Shearline shearline = Shearline.load();
    private final Model wall = shearline.read(source());

    /** For JMH. */
    public WarmHost() {}

    /** Calculates the wall, and reads whether it passes. */
    @Benchmark
    public boolean checkOneWall() {
        return shearline.calculate(wall).passes();
    }

    /** Calculates the wall, and writes its whole report with the attachments. */
    @Benchmark
    public ByteArrayOutputStream oneWallToPdf() throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        shearline.report(shearline.calculate(wall), pdf);
        return pdf;
    }

    private static ModelSource source() {
        try (InputStream in = Objects.requireNonNull(WarmHost.class.getResourceAsStream("wall.yaml"))) {
            return ModelSource.of("wall.yaml", in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
