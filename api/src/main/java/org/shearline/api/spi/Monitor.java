package org.shearline.api.spi;

import java.util.concurrent.CancellationException;

/** Lets a host follow and cancel long work. It is called on the thread that does the work. */
public interface Monitor {
    /** Shows nothing and never cancels. */
    Monitor NONE = new Monitor() {};

    /** Told that {@code done} of the {@code total} parts of a stage, such as "Calculating", are finished. */
    default void progress(String stage, int done, int total) {}

    /** Asked between parts. Once it is true, the work ends with a {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /** What a provider calls between parts: it reports progress, and stops the work if it was cancelled. */
    default void checkpoint(String stage, int done, int total) {
        if (isCancelled()) {
            throw new CancellationException(stage + " was cancelled");
        }
        progress(stage, done, total);
    }
}
