package org.shearline.sample;

import java.time.Duration;
import java.time.Instant;
import org.shearline.api.spi.Monitor;

/** Prints progress and cancels at a deadline, where a program with windows has a bar and a button. */
final class ConsoleMonitor implements Monitor {
    private final Instant deadline;

    ConsoleMonitor(Duration patience) {
        deadline = Instant.now().plus(patience);
    }

    @Override
    public void progress(String stage, int done, int total) {
        System.out.println(stage + ": " + done + " of " + total);
    }

    @Override
    public boolean isCancelled() {
        return !Instant.now().isBefore(deadline);
    }
}
