package org.shearline.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shearline.api.Shearline;
import org.shearline.api.input.ModelSource;

/** One instance, as a server or a CAD program keeps it. */
class LongLivedHostTest {
    private static final int THREADS = 8;

    private static final String SMALL_WALL = """
            format: 1
            project: {name: Job %1$d}
            basis: {standard: SDPWS-2021, method: ASD}
            assemblies:
              A%1$d:
                framing: {species: DF-L, studSpacing: 16 in}
                faces: [{material: OSB, grade: sheathing, thickness: 15/32 in, nail: 10d, edgeSpacing: 4 in}]
            walls:
              - {id: W%1$d, type: segmented, length: 8 ft, height: 8 ft, assembly: A%1$d,
                 loads: {wind: {shear: 1%1$d lb, level: strength}}}
            """;

    private final Shearline shearline = Shearline.load();

    /** The threads go first, so that they also race to fill whatever is loaded once. */
    @Test
    void eightThreadsWriteTheSameBytesAsOne() throws Exception {
        List<ModelSource> models = new ArrayList<>();
        for (String name : List.of("perforated-wall", "force-transfer-wall", "diaphragm", "two-story-house")) {
            models.add(ModelSource.of(Samples.EXAMPLES.resolve(name + ".yaml")));
        }
        List<Callable<byte[]>> jobs = IntStream.range(0, 2 * THREADS)
                .<Callable<byte[]>>mapToObj(i -> () -> Samples.report(shearline, models.get(i % models.size())))
                .toList();
        List<byte[]> together = run(THREADS, jobs);

        List<byte[]> alone = run(1, jobs.subList(0, models.size()));
        for (int i = 0; i < together.size(); i++) {
            assertThat(Arrays.mismatch(together.get(i), alone.get(i % models.size())))
                    .as("first byte that differs in report %d", i)
                    .isEqualTo(-1);
        }
    }

    /** Every model differs, so a cache by name or value would show. The allowance is 500 bytes a report. */
    @Test
    void theHeapHasNotGrownAfterAThousandReports() throws Exception {
        ExecutorService workers = Executors.newFixedThreadPool(2);
        try {
            reportSmallWalls(workers, 0, 100);
            long before = retainedHeap();
            reportSmallWalls(workers, 100, 1100);
            assertThat(retainedHeap() - before).isLessThan(500_000);
            Reference.reachabilityFence(shearline);
        } finally {
            workers.shutdownNow();
        }
    }

    private void reportSmallWalls(ExecutorService workers, int from, int to) throws Exception {
        List<Callable<Integer>> jobs = IntStream.range(from, to)
                .mapToObj(i -> ModelSource.of(i + ".yaml", String.format(Locale.ROOT, SMALL_WALL, i)))
                .<Callable<Integer>>map(model -> () -> Samples.report(shearline, model).length)
                .toList();
        for (Future<Integer> size : workers.invokeAll(jobs)) {
            assertThat(size.get()).isPositive();
        }
    }

    /** The least of several collections, since one may leave garbage in place. */
    private static long retainedHeap() {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 5; i++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }

    private static List<byte[]> run(int threads, List<Callable<byte[]>> jobs) throws Exception {
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try {
            List<byte[]> reports = new ArrayList<>();
            for (Future<byte[]> report : workers.invokeAll(jobs)) {
                reports.add(report.get());
            }
            return reports;
        } finally {
            workers.shutdownNow();
        }
    }
}
