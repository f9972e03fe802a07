package org.shearline.engine.rules.tables;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/** Loads a CSV resource into typed rows. */
public final class DesignTable {
    private DesignTable() {}

    /** The rows of a resource that lies beside a class, read when they are first asked for. */
    public static <T> Supplier<List<T>> lazily(Class<?> owner, String resource, Function<Row, T> typed) {
        return Suppliers.memoize(() -> load(owner, resource, typed));
    }

    private static <T> List<T> load(Class<?> owner, String resource, Function<Row, T> typed) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource);
                CsvParser parser = new CsvFactory().createParser(in)) {
            List<List<String>> lines = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_ARRAY) {
                    lines.add(new ArrayList<>());
                } else if (token.isScalarValue()) {
                    lines.get(lines.size() - 1).add(parser.getText());
                }
            }
            return lines.stream()
                    .skip(1)
                    .map(cells -> typed.apply(new Row(lines.get(0), cells)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
