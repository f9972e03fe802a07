package org.shearline.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Standard output and standard error, in UTF-8 whatever the locale. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;

    Terminal(OutputStream out, OutputStream err) {
        this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    /** A user's text on one line, with nothing that a terminal would take as a command. */
    private static String inert(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    void print(List<String> lines) {
        lines.forEach(line -> out.println(inert(line)));
    }

    void error(String line) {
        err.println(inert(line));
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Whether all that was printed has reached standard output. */
    boolean flush() {
        err.flush();
        return !out.checkError();
    }
}
