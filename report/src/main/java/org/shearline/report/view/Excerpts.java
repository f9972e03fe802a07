package org.shearline.report.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Table;

/** Gathers the tables in which values were looked up, each once. */
final class Excerpts {
    private record Wording(String source, String title, List<String> cells) {}

    private record Place(int row, int column) {}

    private record Use(Table table, Citation source, Inserts inserts, Set<Place> places, Set<Place> printed) {}

    private final Map<Wording, Use> uses = new LinkedHashMap<>();

    void add(Given given, Inserts inserts) {
        given.excerpt().ifPresent(excerpt -> {
            Table table = excerpt.table();
            List<String> cells = table.rows().stream()
                    .flatMap(List::stream)
                    .map(cell -> cell.linear(inserts.notation()))
                    .toList();
            Citation source = Citation.of(given.reference());
            Use use = uses.computeIfAbsent(
                    new Wording(source.name(), table.title(), cells),
                    key -> new Use(table, source, inserts, new HashSet<>(), new HashSet<>()));
            excerpt.rows()
                    .forEach(row ->
                            excerpt.columns().forEach(column -> use.places().add(new Place(row, column))));
        });
    }

    /** The rows that have been used since the last call and those beside them, unless their values were marked before. */
    List<Entry.Extract> newlyMarked() {
        List<Entry.Extract> extracts = new ArrayList<>();
        for (Use use : uses.values()) {
            Set<Place> places = use.places();
            if (use.printed().addAll(places)) {
                extracts.add(extract(
                        use, row -> places.stream().anyMatch(place -> Math.abs(place.row() - row) <= 1), places));
            }
            places.clear();
        }
        return extracts;
    }

    /** Every row, with nothing to show which was used. */
    List<Entry.Extract> whole() {
        return uses.values().stream()
                .map(use -> extract(use, row -> true, Set.of()))
                .toList();
    }

    private Entry.Extract extract(Use use, Predicate<Integer> shown, Set<Place> marked) {
        Table table = use.table();
        Inserts inserts = use.inserts();
        List<List<Entry.Listed>> rows = IntStream.range(0, table.rows().size())
                .filter(shown::test)
                .mapToObj(row -> IntStream.range(0, table.columns().size())
                        .mapToObj(column -> new Entry.Listed(
                                inserts.text(table.rows().get(row).get(column)),
                                marked.contains(new Place(row, column))))
                        .toList())
                .toList();
        return new Entry.Extract("excerpt", table.title(), use.source(), Entries.headings(table, inserts), rows);
    }
}
