package org.shearline.engine.io.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Elements whose ids are the keys that they stand under. Paths count them like a list. */
record ByName<T>(String noun, Kind<T> item, Function<T, String> id, BiFunction<T, String, T> withId, int most)
        implements Kind<List<T>> {
    @Override
    public String wanted() {
        return "the name of each " + noun + " as a key, with its own keys under it";
    }

    @Override
    public Optional<List<T>> read(Node node, Place place) {
        if (!(node instanceof Node.Mapping mapping)) {
            place.expected(wanted(), node);
            return Optional.empty();
        }
        if (!ListOf.fits(mapping.entries().size(), most, place)) {
            return Optional.empty();
        }
        List<T> values = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>();
        for (Node.Entry entry : mapping.entries()) {
            Place at = place.element(values.size(), noun, entry.key()).on(entry.line());
            String name = Words.ID.read(Node.Scalar.text(entry.key()), at).orElseGet(Words.ID::standIn);
            Integer first = lines.putIfAbsent(entry.key().strip(), entry.line());
            if (first != null) {
                at.fault("is repeated; it is also on line " + first + ", so rename or remove one of the two");
            }
            values.add(withId.apply(item.read(entry.value(), at).orElseGet(item::standIn), name));
        }
        return Optional.of(values);
    }

    @Override
    public List<T> standIn() {
        return List.of();
    }

    @Override
    public void check(List<T> values, Place place) {
        if (ListOf.fits(values.size(), most, place)) {
            for (int i = 0; i < values.size(); i++) {
                String name = id.apply(values.get(i));
                Place at = place.element(i, noun, name);
                Words.ID.check(name, at.key("id"));
                item.check(values.get(i), at);
            }
        }
    }

    @Override
    public Node write(List<T> values) {
        return Node.Mapping.of(values.stream()
                .map(value -> Node.Entry.of(id.apply(value), item.write(value)))
                .toList());
    }

    @Override
    public List<Node.Entry> describe() {
        return List.of(
                Node.Entry.of("type", "object"),
                Node.Entry.of("maxProperties", most),
                Node.Entry.of("additionalProperties", Node.Mapping.of(item.describe())));
    }
}
