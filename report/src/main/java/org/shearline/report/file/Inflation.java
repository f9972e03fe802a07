package org.shearline.report.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;

/** Inflates the streams of one file, up to a size for them all. */
final class Inflation {
    private static final int MOST_MEGABYTES = 512;

    private final String name;
    private long left = (long) MOST_MEGABYTES << 20;

    Inflation(String name) {
        this.name = name;
    }

    /** Inflates at most {@code most} bytes. Returns how many it read, or -1 if they are no whole stream. */
    int inflate(byte[] file, int from, int to, long most, OutputStream out) throws IOException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(file, from, to - from);
            byte[] buffer = new byte[8192];
            while (!inflater.finished()) {
                int count = inflater.inflate(buffer);
                if (count == 0 && !inflater.finished()) {
                    return -1;
                }
                left -= count;
                if (left < 0 || inflater.getBytesWritten() > most) {
                    left = -1;
                    requireWithinBounds();
                }
                out.write(buffer, 0, count);
            }
            return (int) inflater.getBytesRead();
        } catch (DataFormatException e) {
            return -1;
        } finally {
            inflater.end();
        }
    }

    void requireWithinBounds() {
        if (left < 0) {
            throw new InputException(
                    Problem.of("unpacks to far more than a report holds; check that it is the right file")
                            .in(name));
        }
    }
}
