package org.shearline.report.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shearline.api.calc.Excerpt;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Item;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Text;

/** Gathers the tables in which values were looked up, each once. */
final class Excerpts {
    private record Wording(String source, String title, List<String> cells) {}

    private record Place(int row, int column) {}

    private static final class Use {
        final Table table;
        final Inserts inserts;
        final Map<String, Text> notes = new LinkedHashMap<>();
        final Set<Place> places = new HashSet<>();
        final Set<Place> printed = new HashSet<>();
        Citation source;

        Use(Table table, Citation source, Inserts inserts) {
            this.table = table;
            this.source = source;
            this.inserts = inserts;
        }
    }

    private final Map<Wording, Use> uses = new LinkedHashMap<>();

    /** Takes the excerpt of a look-up or a note, if it has one. */
    void add(Item item, Inserts inserts) {
        Optional<Excerpt> excerpt = item instanceof Given given
                ? given.excerpt()
                : item instanceof Note note ? note.excerpt() : Optional.empty();
        excerpt.ifPresent(found -> add(found, Citation.of(item.cited()), inserts));
    }

    private void add(Excerpt excerpt, Citation source, Inserts inserts) {
        Table table = excerpt.table();
        List<String> cells = table.rows().stream()
                .flatMap(List::stream)
                .map(cell -> cell.linear(inserts.notation()))
                .toList();
        Use use = uses.computeIfAbsent(
                new Wording(source.name(), table.title(), cells), key -> new Use(table, source, inserts));
        // One doubtful cell puts the dagger on its table.
        if (source.toConfirm()) {
            use.source = source;
        }
        excerpt.notes().forEach(note -> use.notes.putIfAbsent(note.toString(), note));
        excerpt.rows().forEach(row -> excerpt.columns().forEach(column -> use.places.add(new Place(row, column))));
    }

    /** The rows that have been used since the last call and those beside them, unless their values were marked before. */
    List<Entry.Extract> newlyMarked() {
        List<Entry.Extract> extracts = new ArrayList<>();
        for (Use use : uses.values()) {
            Set<Place> places = use.places;
            if (use.printed.addAll(places)) {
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
        Table table = use.table;
        Inserts inserts = use.inserts;
        List<List<Entry.Listed>> rows = IntStream.range(0, table.rows().size())
                .filter(shown::test)
                .mapToObj(row -> IntStream.range(0, table.columns().size())
                        .mapToObj(column -> new Entry.Listed(
                                inserts.text(table.rows().get(row).get(column)),
                                marked.contains(new Place(row, column))))
                        .toList())
                .toList();
        return new Entry.Extract(
                "excerpt",
                table.title(),
                use.source,
                Entries.headings(table, inserts),
                rows,
                use.notes.values().stream().map(inserts::text).toList());
    }
}
