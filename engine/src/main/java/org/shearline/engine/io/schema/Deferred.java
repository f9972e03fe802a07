package org.shearline.engine.io.schema;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A kind whose table of keys is built when a model first has such a value, so that other models do not wait for it. */
final class Deferred<V> implements Kind<V> {
    private final Supplier<Kind<V>> kind;

    /** The supplier reads a constant of a class that may not yet be initialized. */
    Deferred(Supplier<Kind<V>> kind) {
        this.kind = kind;
    }

    @Override
    public String wanted() {
        return kind.get().wanted();
    }

    @Override
    public Optional<V> read(Node node, Place place) {
        return kind.get().read(node, place);
    }

    @Override
    public V standIn() {
        return kind.get().standIn();
    }

    @Override
    public void check(V value, Place place) {
        kind.get().check(value, place);
    }

    @Override
    public Node write(V value) {
        return kind.get().write(value);
    }

    @Override
    public List<Node.Entry> describe() {
        return kind.get().describe();
    }
}
