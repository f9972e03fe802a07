package org.shearline.report.template;

import freemarker.cache.TemplateLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shearline.api.spi.TemplateProvider;

/** Finds a template by name: from the first provider that has it, or else the built-in one. */
final class Sources implements TemplateLoader {
    /** No folders, so that a template can reach nothing but other templates. */
    private static final Pattern NAME = Pattern.compile("[\\w-]+\\.ftlx");

    private record Source(String text) {}

    private final List<TemplateProvider> providers;

    Sources(List<TemplateProvider> providers) {
        this.providers = providers;
    }

    @Override
    public @Nullable Object findTemplateSource(String name) throws IOException {
        if (!NAME.matcher(name).matches()) {
            return null;
        }
        for (TemplateProvider provider : providers) {
            Optional<String> text = provider.template(name);
            if (text.isPresent()) {
                return new Source(text.get());
            }
        }
        try (InputStream in = Sources.class.getResourceAsStream(name)) {
            return in == null ? null : new Source(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @Override
    public long getLastModified(Object source) {
        return 0;
    }

    @Override
    public Reader getReader(Object source, String encoding) {
        return new StringReader(((Source) source).text);
    }

    @Override
    public void closeTemplateSource(Object source) {
        // The text is in memory.
    }
}
