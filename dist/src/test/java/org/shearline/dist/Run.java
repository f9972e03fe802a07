package org.shearline.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process, which starts at once. */
final class Run {
    /** What it left behind. */
    record Result(int code, String out, String err) {
        /** The output of a run that must have succeeded without complaint. */
        String cleanOutput() {
            assertThat(err).isEmpty();
            assertThat(code).as(out).isZero();
            return out;
        }
    }

    private final Process process;
    private final Path out;
    private final Path err;

    Run(Path folder, Map<String, String> environment, Object... command) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("SHEARLINE_.*|.*JAVA_.*OPTIONS"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    Result result() throws IOException, InterruptedException {
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError("The process hangs: " + Files.readString(err));
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
