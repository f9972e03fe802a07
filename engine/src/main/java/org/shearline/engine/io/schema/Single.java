package org.shearline.engine.io.schema;

import java.util.List;
import java.util.Optional;

/** A kind of value that is typed as one word, number or text. */
abstract class Single<V> implements Kind<V> {
    abstract V parse(Node.Scalar typed) throws BadValue;

    /** Refuses a value that is out of range. */
    void require(V value) throws BadValue {}

    @Override
    public final Optional<V> read(Node node, Place place) {
        if (!(node instanceof Node.Scalar scalar) || scalar.type() == Node.Scalar.Type.EMPTY) {
            place.expected(wanted(), node);
            return Optional.empty();
        }
        try {
            V value = parse(scalar);
            require(value);
            return Optional.of(value);
        } catch (BadValue e) {
            place.fault(e.reason());
            return Optional.empty();
        }
    }

    @Override
    public final void check(V value, Place place) {
        try {
            require(value);
        } catch (BadValue e) {
            place.fault(e.reason());
        }
    }

    static Node.Entry types(String... types) {
        return Node.Entry.of("type", texts(List.of(types)));
    }

    static Node texts(List<String> texts) {
        return new Node.Sequence(0, texts.stream().<Node>map(Node.Scalar::text).toList());
    }
}
