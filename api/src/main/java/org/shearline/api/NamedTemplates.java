package org.shearline.api;

import java.util.Objects;
import java.util.Optional;
import org.shearline.api.spi.TemplateProvider;

/** A renderer calls its template providers itself. This names the one that fails, so that the renderer is not blamed. */
record NamedTemplates(TemplateProvider provider) implements TemplateProvider {
    @Override
    public String id() {
        return provider.id();
    }

    @Override
    public Optional<String> template(String name) {
        return Providers.blame(
                () -> "TemplateProvider '" + id() + "'", () -> Objects.requireNonNull(provider.template(name), name));
    }
}
