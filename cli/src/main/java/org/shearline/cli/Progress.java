package org.shearline.cli;

import org.shearline.api.spi.Monitor;

/** Shows how far a long run has come, on one line that is written over and finally wiped. */
final class Progress implements Monitor, AutoCloseable {
    private final Terminal terminal;
    private int width;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void progress(String stage, int done, int total) {
        show(stage + ": " + done + " of " + total);
    }

    @Override
    public void close() {
        show("");
    }

    private void show(String line) {
        if (terminal.isInteractive()) {
            terminal.err().print("\r" + " ".repeat(width) + "\r" + line);
            terminal.err().flush();
            width = line.length();
        }
    }
}
