package org.shearline.engine.io.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A list. An item that cannot be read keeps its position, so that paths stay true. */
final class ListOf<T> implements Kind<List<T>> {
    private final Kind<T> item;
    private final int most;
    private final String noun;
    private final Function<T, String> id;

    private ListOf(Kind<T> item, int most, String noun, Function<T, String> id) {
        this.item = item;
        this.most = most;
        this.noun = noun;
        this.id = id;
    }

    /** Parts of an element, which messages call by position. */
    static <T> ListOf<T> parts(Kind<T> item, int most) {
        return new ListOf<>(item, most, "", part -> "");
    }

    /** Elements, which messages call by the noun and their {@code id} key. */
    static <T> ListOf<T> elements(String noun, Kind<T> item, Function<T, String> id, int most) {
        return new ListOf<>(item, most, noun, id);
    }

    static boolean fits(int count, int most, Place place) {
        if (count > most) {
            place.fault("has " + count + " items; the most is " + most);
        }
        return count <= most;
    }

    @Override
    public String wanted() {
        return "a list, with '- ' before each item or [ ] around them all";
    }

    @Override
    public Optional<List<T>> read(Node node, Place place) {
        if (!(node instanceof Node.Sequence sequence)) {
            place.expected(wanted(), node);
            return Optional.empty();
        }
        if (!fits(sequence.items().size(), most, place)) {
            return Optional.empty();
        }
        List<T> values = new ArrayList<>();
        for (Node each : sequence.items()) {
            Place at = placeOf(values.size(), typedId(each), place).on(each.line());
            values.add(item.read(each, at).orElseGet(item::standIn));
        }
        return Optional.of(values);
    }

    private static String typedId(Node node) {
        return node instanceof Node.Mapping mapping
                        && mapping.find("id").map(Node.Entry::value).orElse(node) instanceof Node.Scalar typed
                ? typed.text()
                : "";
    }

    private Place placeOf(int index, String name, Place list) {
        return noun.isEmpty() ? list.item(index) : list.element(index, noun, name);
    }

    @Override
    public List<T> standIn() {
        return List.of();
    }

    @Override
    public void check(List<T> values, Place place) {
        if (fits(values.size(), most, place)) {
            for (int i = 0; i < values.size(); i++) {
                item.check(values.get(i), placeOf(i, id.apply(values.get(i)), place));
            }
        }
    }

    @Override
    public Node write(List<T> values) {
        return new Node.Sequence(0, values.stream().map(item::write).toList());
    }

    @Override
    public List<Node.Entry> describe() {
        return List.of(
                Node.Entry.of("type", "array"),
                Node.Entry.of("maxItems", most),
                Node.Entry.of("items", Node.Mapping.of(item.describe())));
    }
}
