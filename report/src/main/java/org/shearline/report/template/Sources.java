package org.shearline.report.template;

import freemarker.cache.TemplateLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shearline.api.spi.TemplateProvider;

/** Finds a template by name: from the first provider that has it, or else the built-in one. */
final class Sources implements TemplateLoader {
    /** No folders, so that a template can reach nothing but other templates. */
    private static final Pattern NAME = Pattern.compile("[\\w-]+\\.ftlx");

    private static final Pattern TAG = Pattern.compile("<[a-z][\\w-]*+(?=[\\s/><])");

    /** A jar's folders cannot be listed. */
    static final List<String> OF_A_REPORT = List.of(
            "appendix",
            "back",
            "checks",
            "contents",
            "cover",
            "criteria",
            "element",
            "footer",
            "front",
            "givens",
            "macros",
            "notes",
            "revisions",
            "step",
            "summary",
            "table",
            "tabulated",
            "title-block");

    private static final List<String> OF_TEACHING = List.of(
            "answers",
            "booklet-back",
            "booklet-footer",
            "booklet-front",
            "example",
            "exercise",
            "problem",
            "teaching",
            "teaching-buildings",
            "teaching-components",
            "teaching-own",
            "teaching-walls");

    private record Source(String text) {}

    private final List<TemplateProvider> providers;
    private final boolean traced;
    private volatile boolean replaced;

    /** If traced, every tag is given the name and line of its template. */
    Sources(List<TemplateProvider> providers, boolean traced) {
        this.providers = providers;
        this.traced = traced;
    }

    static Map<String, String> builtIn() {
        return Stream.concat(OF_A_REPORT.stream(), OF_TEACHING.stream())
                .map(name -> name + ".ftlx")
                .collect(Collectors.toMap(
                        name -> name, name -> builtIn(name).orElseThrow(), (one, other) -> one, TreeMap::new));
    }

    private static Optional<String> builtIn(String name) {
        try (InputStream in = Sources.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether any template that was read differs from the built-in one. */
    boolean replaced() {
        return replaced;
    }

    @Override
    public @Nullable Object findTemplateSource(String name) {
        if (!NAME.matcher(name).matches()) {
            return null;
        }
        Optional<String> builtIn = builtIn(name);
        Optional<String> text = providers.stream()
                .flatMap(provider -> provider.template(name).stream())
                .findFirst()
                .or(() -> builtIn);
        if (!text.equals(builtIn)) {
            replaced = true;
        }
        return text.map(found -> new Source(traced ? trace(name, found) : found))
                .orElse(null);
    }

    private static String trace(String name, String text) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i ->
                        TAG.matcher(lines.get(i)).replaceAll("$0 " + Node.ORIGIN + "='" + name + ":" + (i + 1) + "'"))
                .collect(Collectors.joining("\n"));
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
