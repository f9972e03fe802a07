package org.shearline.engine.io.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One key of a {@code T}, which is made by a builder {@code B}. */
record Key<T, B, V>(
        String name,
        boolean required,
        Kind<V> kind,
        Function<T, Optional<V>> getter,
        BiConsumer<B, V> setter,
        String description) {

    void read(Node node, B builder, Place place) {
        kind.read(node, place).ifPresentOrElse(value -> setter.accept(builder, value), () -> standIn(builder));
    }

    void standIn(B builder) {
        if (required) {
            setter.accept(builder, kind.standIn());
        }
    }

    void check(T owner, Place parent) {
        getter.apply(owner).ifPresent(value -> kind.check(value, parent.key(name)));
    }

    /** Nothing is written for a value that is the same as in an owner with only its defaults. */
    Optional<Node.Entry> write(T owner, T defaults) {
        Optional<V> value = getter.apply(owner);
        return !required && value.equals(getter.apply(defaults))
                ? Optional.empty()
                : value.map(given -> Node.Entry.of(name, kind.write(given)));
    }

    Node.Entry describe(T defaults) {
        List<Node.Entry> schema = new ArrayList<>();
        schema.add(Node.Entry.of("description", description));
        schema.addAll(kind.describe());
        getter.apply(defaults)
                .map(kind::write)
                .filter(value -> !required && value instanceof Node.Scalar)
                .ifPresent(value -> schema.add(Node.Entry.of("default", value)));
        return Node.Entry.of(name, Node.Mapping.of(schema));
    }
}
