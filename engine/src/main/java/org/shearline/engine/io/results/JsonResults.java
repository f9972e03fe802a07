package org.shearline.engine.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import org.shearline.api.spi.RenderRequest;
import org.shearline.api.spi.Renderer;
import org.shearline.engine.io.format.JsonLayout;

/** Writes the results as JSON. The same calculation always gives the same bytes. */
public final class JsonResults implements Renderer {
    /** For the service loader. */
    public JsonResults() {}

    @Override
    public String id() {
        return "json";
    }

    @Override
    public void render(RenderRequest request, OutputStream out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                // The JDK's own digits for a double changed in Java 19.
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(JsonLayout.indented());
            new ResultsWriter(request.calculation(), json).write();
            json.writeRaw('\n');
        }
    }
}
