package org.shearline.engine.io.schema;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A group that may also be given as one value, as a firm may be by its name.
 *
 * @param expand makes the whole from the one value
 * @param shorten gives the one value of a whole that can be written so
 */
record Shorthand<T, V>(Kind<T> whole, Kind<V> single, Function<V, T> expand, Function<T, Optional<V>> shorten)
        implements Kind<T> {
    @Override
    public String wanted() {
        return single.wanted() + ", or " + whole.wanted();
    }

    @Override
    public Optional<T> read(Node node, Place place) {
        return node instanceof Node.Mapping
                ? whole.read(node, place)
                : single.read(node, place).map(expand);
    }

    @Override
    public T standIn() {
        return expand.apply(single.standIn());
    }

    @Override
    public void check(T value, Place place) {
        shorten.apply(value).ifPresentOrElse(one -> single.check(one, place), () -> whole.check(value, place));
    }

    @Override
    public Node write(T value) {
        return shorten.apply(value).map(single::write).orElseGet(() -> whole.write(value));
    }

    @Override
    public List<Node.Entry> describe() {
        List<Node> forms = List.of(Node.Mapping.of(single.describe()), Node.Mapping.of(whole.describe()));
        return List.of(Node.Entry.of("anyOf", new Node.Sequence(0, forms)));
    }
}
