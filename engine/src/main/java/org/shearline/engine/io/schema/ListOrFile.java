package org.shearline.engine.io.schema;

import java.util.List;
import java.util.Optional;

/** A list that a model may give as the name of a CSV file. The reader has put the rows in place of the name by now. */
record ListOrFile<T>(Kind<List<T>> list) implements Kind<List<T>> {
    @Override
    public String wanted() {
        return "the name of a CSV file, or " + list.wanted();
    }

    @Override
    public Optional<List<T>> read(Node node, Place place) {
        if (node instanceof Node.Sequence) {
            return list.read(node, place);
        }
        place.expected(wanted(), node);
        return Optional.empty();
    }

    @Override
    public List<T> standIn() {
        return list.standIn();
    }

    @Override
    public void check(List<T> values, Place place) {
        list.check(values, place);
    }

    @Override
    public Node write(List<T> values) {
        return list.write(values);
    }

    @Override
    public List<Node.Entry> describe() {
        Node file = Node.Mapping.of(List.of(Node.Entry.of("type", "string"), Node.Entry.of("pattern", "\\S")));
        return List.of(Node.Entry.of("anyOf", new Node.Sequence(0, List.of(file, Node.Mapping.of(list.describe())))));
    }
}
