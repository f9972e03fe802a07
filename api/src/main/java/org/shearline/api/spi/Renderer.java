package org.shearline.api.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Writes a calculation in one format. Its id is the format's name. */
public interface Renderer extends Provider {
    /**
     * Writes the report. The stream is left open.
     *
     * @throws org.shearline.api.input.InputException if the model's text or the options cannot be rendered
     */
    void render(RenderRequest request, OutputStream out) throws IOException;

    /** Whether it can attach the model and results, which its requests then hold. */
    default boolean attaches() {
        return false;
    }

    /** Its built-in templates, by name. */
    default Map<String, String> templates() {
        return Map.of();
    }
}
