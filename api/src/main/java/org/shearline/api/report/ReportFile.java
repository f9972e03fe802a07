package org.shearline.api.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;

/** A PDF and the name that messages call it by. More than 100 MB throws {@link InputException}. */
public final class ReportFile {
    private static final int MOST_MEGABYTES = 100;

    private final String name;
    private final byte[] bytes;

    private ReportFile(String name, byte[] bytes) {
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new InputException(Problem.of("is larger than " + MOST_MEGABYTES
                            + " MB, the most for a report; check that it is the right file")
                    .in(name));
        }
        this.name = name;
        this.bytes = bytes;
    }

    /** Reads a file. */
    public static ReportFile of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new ReportFile(file.toString(), in.readNBytes((MOST_MEGABYTES << 20) + 1));
        }
    }

    /** A PDF in memory. */
    public static ReportFile of(String name, byte[] bytes) {
        return new ReportFile(name, bytes.clone());
    }

    /** The file name, or what stands for one. */
    public String name() {
        return name;
    }

    /** A copy of the content. */
    public byte[] bytes() {
        return bytes.clone();
    }
}
