package org.shearline.api.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;

/** A PNG or JPEG image and the name that messages call it by. More than 5 MB throws {@link InputException}. */
public final class Picture {
    private static final int MOST_MEGABYTES = 5;

    private final String name;
    private final byte[] bytes;

    private Picture(String name, byte[] bytes) {
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new InputException(Problem.of("is larger than " + MOST_MEGABYTES
                            + " MB, the most for an image; save it at 600 dpi or less")
                    .in(name));
        }
        this.name = name;
        this.bytes = bytes;
    }

    /** Reads a file. */
    public static Picture of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new Picture(file.toString(), in.readNBytes((MOST_MEGABYTES << 20) + 1));
        }
    }

    /** An image in memory. */
    public static Picture of(String name, byte[] bytes) {
        return new Picture(name, bytes.clone());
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
