package org.shearline.api.input;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One fault in the input: where it is, and what would be right. */
@AutoValue
public abstract class Problem {
    Problem() {}

    /**
     * A fault in a model.
     *
     * @param path the keys and list positions that lead to it, such as {@code walls[0].openings[1].x}; assemblies are
     *     counted like a list
     * @param element what it belongs to, such as "wall W1", or empty
     * @param message what is wrong and how to mend it
     */
    public static Problem of(String path, String element, String message) {
        return new AutoValue_Problem(path, element, message, Optional.empty(), OptionalInt.empty(), Optional.empty());
    }

    /** A fault that has no place in the model, such as an image that cannot be read. */
    public static Problem of(String message) {
        return of("", "", message);
    }

    /** The keys and list positions that lead to the fault, or empty. */
    public abstract String path();

    /** What the fault belongs to, such as "wall W1", or empty. */
    public abstract String element();

    /** What is wrong and how to mend it. */
    public abstract String message();

    /** The file, if the input came from one. */
    public abstract Optional<String> file();

    /** The line, counted from 1, if it is known. */
    public abstract OptionalInt line();

    /** The text at fault, by which a fault with no path can be found in a model. */
    public abstract Optional<String> text();

    /** The same fault, known to lie in this text. */
    public final Problem about(String text) {
        return new AutoValue_Problem(path(), element(), message(), file(), line(), Optional.of(text));
    }

    /** The path within the element, such as {@code openings[1].x}. */
    public final String field() {
        int end = path().indexOf(']');
        return element().isEmpty() || end < 0 ? path() : path().substring(Math.min(end + 2, path().length()));
    }

    /** The same fault, placed in a file. */
    public final Problem in(String file) {
        return new AutoValue_Problem(path(), element(), message(), Optional.of(file), line(), text());
    }

    /** The same fault, placed on a line of a file. */
    public final Problem in(String file, int line) {
        return new AutoValue_Problem(path(), element(), message(), Optional.of(file), OptionalInt.of(line), text());
    }

    /** One line for the user: file, line, element, field and message. */
    @Override
    public final String toString() {
        String place = file().orElse("") + (line().isPresent() ? ":" + line().getAsInt() : "");
        return Stream.of(place, element(), field(), message())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "));
    }
}
