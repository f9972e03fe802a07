package org.shearline.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Standard output and standard error, in UTF-8 whatever the locale. */
final class Terminal {
    static final String PASSWORD = "SHEARLINE_KEYSTORE_PASSWORD";

    private final PrintWriter out;
    private final PrintWriter err;
    private final Function<Path, Optional<char[]>> passwords;
    private final boolean interactive;

    Terminal(OutputStream out, OutputStream err, Function<Path, Optional<char[]>> passwords) {
        this(out, err, passwords, false);
    }

    Terminal(OutputStream out, OutputStream err, Function<Path, Optional<char[]>> passwords, boolean interactive) {
        this.interactive = interactive;
        this.passwords = passwords;
        this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    /** A user's text on one line, with nothing that a terminal would take as a command. */
    private static String inert(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** A keystore's password from the environment, or else from a prompt that does not show it. */
    static Optional<char[]> askPassword(Path keystore) {
        return Optional.ofNullable(System.getenv(PASSWORD))
                .map(String::toCharArray)
                .or(() -> Optional.ofNullable(System.console())
                        .map(console -> console.readPassword("Password for %s: ", inert(keystore.toString()))));
    }

    Optional<char[]> password(Path keystore) {
        return passwords.apply(keystore);
    }

    /** Whether someone is watching, so that progress is worth showing. */
    boolean isInteractive() {
        return interactive;
    }

    void print(List<String> lines) {
        lines.forEach(line -> out.println(inert(line)));
    }

    void error(String line) {
        err.println(inert(line));
    }

    void warn(String text) {
        error("Warning: " + text);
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
