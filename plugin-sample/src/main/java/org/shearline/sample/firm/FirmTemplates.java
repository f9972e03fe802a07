package org.shearline.sample.firm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.shearline.api.spi.TemplateProvider;

/** Replaces each built-in template that has a namesake in this package: here, the footer. */
public final class FirmTemplates implements TemplateProvider {
    /** For the service loader. */
    public FirmTemplates() {}

    @Override
    public String id() {
        return "sample.templates";
    }

    @Override
    public Optional<String> template(String name) {
        try (InputStream in = FirmTemplates.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
