package org.shearline.api.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;

/** Writes a calculation in one format. Its id is the format's name. */
public interface Renderer extends Provider {
    /**
     * Writes the report. The stream is left open.
     *
     * @throws org.shearline.api.input.InputException if the model's text or the options cannot be rendered
     */
    void render(RenderRequest request, OutputStream out) throws IOException;

    /**
     * Writes one document of a course. The stream is left open.
     *
     * @throws InputException if this format has no such document, or the course's text cannot be rendered
     */
    default void bind(BookletRequest request, OutputStream out) throws IOException {
        throw new InputException(Problem.of("a course cannot be written as " + id() + "; give pdf or html"));
    }

    /** Loads what its first report would wait for, such as fonts. Nothing depends on this being called. */
    default void prepare() {}

    /** Whether it can attach the model and results, which its requests then hold. */
    default boolean attaches() {
        return false;
    }

    /** Its built-in templates, by name. */
    default Map<String, String> templates() {
        return Map.of();
    }
}
