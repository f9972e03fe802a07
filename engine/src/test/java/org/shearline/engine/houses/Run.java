package org.shearline.engine.houses;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Text;

/** A run as the report names it, with the piers that the report puts under it. */
record Run(Level level, String name, List<Pier> piers) {
    private static final Pattern BETWEEN_NAMES = Pattern.compile(",? and |, ");

    static List<Run> all(Results results, Level level) {
        List<Pier> piers = Pier.under(results.house(), level);
        return rows(results, level).stream()
                .map(row -> {
                    List<String> names = BETWEEN_NAMES.splitAsStream(row.get(2)).toList();
                    return new Run(
                            level,
                            row.get(0),
                            piers.stream()
                                    .filter(pier -> names.contains(pier.name()))
                                    .toList());
                })
                .toList();
    }

    /** The level's table of runs: name, place, piers and bays. */
    static List<List<String>> rows(Results results, Level level) {
        return results.calculation().sections().stream()
                .filter(section -> section.id().equals(level.id()))
                .flatMap(section -> section.all(Table.class).stream())
                .filter(table -> table.title().equals("Runs"))
                .flatMap(table -> table.rows().stream())
                .map(row -> row.stream().map(cell -> words(results, cell)).toList())
                .toList();
    }

    private static String words(Results results, Text text) {
        return text.linear(results.calculation().notation());
    }

    /** What the ids of its values start with. */
    String id(Load load) {
        String line = name.contains(".") ? name.replace(".", ".run") : name + ".run1";
        return level.id() + "." + load.id + ".line" + line;
    }

    Axis axis() {
        return piers.get(0).wall().isAlong(Axis.X) ? Axis.X : Axis.Y;
    }

    /** The stations within a foot of its piers. A corner of the deck there counts as on the run. */
    Stretch band() {
        var stations = piers.stream()
                .mapToDouble(pier -> axis().station(pier.middle()))
                .summaryStatistics();
        return new Stretch(stations.getMin() - 1.002, stations.getMax() + 1.002);
    }

    /** How far it goes along the deck: over its piers, and all the deck within a foot of its line that joins them. */
    Stretch reach() {
        double from = piers.stream()
                .mapToDouble(pier -> pier.along(axis()).from())
                .min()
                .orElseThrow();
        double to = piers.stream()
                .mapToDouble(pier -> pier.along(axis()).to())
                .max()
                .orElseThrow();
        List<Stretch> deck = DoubleStream.of(band().from(), station() - 0.001, station() + 0.001, band().to())
                .mapToObj(station -> level.deck().cut(axis(), station))
                .flatMap(List::stream)
                .toList();
        for (int pass = 0; pass < deck.size(); pass++) {
            for (Stretch part : deck) {
                if (part.from() <= to && part.to() >= from) {
                    from = Math.min(from, part.from());
                    to = Math.max(to, part.to());
                }
            }
        }
        return new Stretch(from, to);
    }

    /** Whether the report says that a pier which stands on its level is on no run. */
    private boolean isCalledOffset(Results results, Pier above) {
        Pattern name = Pattern.compile(Pattern.quote(" " + above.name()) + "(,| and | is )");
        return results.calculation().sections().stream()
                .filter(section -> section.id().equals(level.id()))
                .flatMap(section -> section.notes(Note.Kind.NOT_CHECKED).stream())
                .filter(note -> note.subject().contains("on no run"))
                .anyMatch(note -> name.matcher(words(results, note.text())).find());
    }

    /** Whether the shear of a pier above goes into it. */
    boolean carries(Results results, Pier above) {
        Axis axis = axis();
        Stretch along = above.along(axis);
        return above.wall().isAlong(axis)
                && piers.stream()
                        .anyMatch(pier ->
                                Math.abs(axis.station(pier.middle()) - axis.station(above.middle())) <= 1 + 1e-6)
                && reach().overlap(new Stretch(along.from() - 1, along.to() + 1)) > 0
                && !isCalledOffset(results, above);
    }

    /** It lies at the mean place of its piers, by length. */
    double station() {
        return piers.stream()
                        .mapToDouble(pier ->
                                axis().station(pier.middle()) * pier.stretch().length())
                        .sum()
                / piers.stream().mapToDouble(pier -> pier.stretch().length()).sum();
    }
}
