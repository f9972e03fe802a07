package org.shearline.engine.standards.asce7.wind;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.shearline.api.calc.Excerpt;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.tables.DesignTable;
import org.shearline.engine.rules.tables.Interpolation;
import org.shearline.engine.rules.tables.PrintedTable;

/** The external pressure coefficients of Figure 27.3-1. Slopes are in degrees, from 10 up. */
final class PressureCoefficients {
    static final double WINDWARD_WALL = 0.8;

    /**
     * A coefficient, and the part of the figure that it was read in.
     *
     * @param between the entries that it was interpolated from, as a clause to end its description; empty if there is one
     */
    record Reading(double value, String between, Supplier<Excerpt> excerpt) {
        Variable lookUp(Sheet sheet, String id, Symbol symbol, String title, Reference figure, Text row) {
            return sheet.lookup(
                    id, symbol, title, Quantity.number(value), figure, Text.of("{}{}", row, between), excerpt);
        }
    }

    private record Entry(String surface, double ratio, double slope, double value) {}

    private record WallEntry(double ratio, double value) {}

    private static final String BEYOND = "Interpolate; the first and the last entry hold beyond the table.";
    private static final String COEFFICIENT = "Coefficient";
    private static final List<WallEntry> LEEWARD_WALL =
            List.of(new WallEntry(1, -0.5), new WallEntry(2, -0.3), new WallEntry(4, -0.2));
    private static final Supplier<List<Entry>> ROOF = DesignTable.lazily(
            PressureCoefficients.class,
            "roof-pressure.csv",
            row -> new Entry(
                    row.text("surface"), row.number("height_over_length"), row.number("slope_deg"), row.number("Cp")));

    private PressureCoefficients() {}

    static Reading leewardWall(double lengthOverWidth) {
        return new Reading(
                Interpolation.at(lengthOverWidth, LEEWARD_WALL, WallEntry::ratio, WallEntry::value),
                between(Interpolation.around(lengthOverWidth, LEEWARD_WALL, WallEntry::ratio).stream()
                        .map(entry -> signed(entry.value()) + " at " + entry.ratio())
                        .toList()),
                () -> new PrintedTable<>("Leeward wall", LEEWARD_WALL)
                        .factors("L/B", WallEntry::ratio)
                        .factors(COEFFICIENT, WallEntry::value)
                        .note(BEYOND)
                        .between(
                                Interpolation.around(lengthOverWidth, LEEWARD_WALL, WallEntry::ratio),
                                List.of(COEFFICIENT)));
    }

    static Reading leewardRoof(double heightOverLength, double slope) {
        return roof("leeward", "Leeward slope", heightOverLength, slope, Entry::value);
    }

    /** The case with more suction; zero where the figure has none. */
    static Reading leastWindwardRoof(double heightOverLength, double slope) {
        return roof("windward-least", "Windward slope, first case", heightOverLength, slope, Entry::value);
    }

    /** Only values of like sign are interpolated, so beside a positive value a negative one counts as zero. */
    static Reading greatestWindwardRoof(double heightOverLength, double slope) {
        String title = "Windward slope, second case";
        Reading positive =
                roof("windward-greatest", title, heightOverLength, slope, entry -> Math.max(0, entry.value()));
        return positive.value() > Quantity.NOISE
                ? positive
                : roof("windward-greatest", title, heightOverLength, slope, Entry::value);
    }

    private static Reading roof(
            String surface, String title, double ratio, double slope, ToDoubleFunction<Entry> value) {
        List<List<Entry>> rows = List.copyOf(ROOF.get().stream()
                .filter(entry -> entry.surface().equals(surface))
                .collect(Collectors.groupingBy(Entry::ratio, TreeMap::new, Collectors.toList()))
                .values());
        List<Entry> used = Interpolation.around(ratio, rows, PressureCoefficients::ratioOf).stream()
                .flatMap(row -> Interpolation.around(slope, row, Entry::slope).stream())
                .toList();
        String between = between(used.stream()
                .map(entry -> signed(entry.value()) + " (" + degrees(entry.slope()) + ", " + entry.ratio() + ")")
                .toList());
        boolean zeroed = used.stream().anyMatch(entry -> value.applyAsDouble(entry) != entry.value());
        return new Reading(
                Interpolation.at(
                        ratio,
                        rows,
                        PressureCoefficients::ratioOf,
                        row -> Interpolation.at(slope, row, Entry::slope, value)),
                between + (zeroed ? ", with 0 for what is negative" : ""),
                () -> excerpt(title, rows, ratio, slope));
    }

    private static Excerpt excerpt(String title, List<List<Entry>> rows, double ratio, double slope) {
        List<Double> slopes = rows.stream()
                .flatMap(List::stream)
                .map(Entry::slope)
                .distinct()
                .sorted()
                .toList();
        PrintedTable<List<Entry>> table =
                new PrintedTable<>(title + ", by the roof's slope", rows).factors("h/L", PressureCoefficients::ratioOf);
        slopes.forEach(listed -> table.valuesWithGaps(
                degrees(listed),
                Measure.FACTOR,
                row -> row.stream()
                        .filter(entry -> entry.slope() == listed)
                        .findFirst()
                        .map(entry -> Quantity.number(entry.value()))));
        table.note(BEYOND);
        if (rows.stream().flatMap(List::stream).anyMatch(entry -> entry.value() >= 0)) {
            table.note(
                    "Only values of like sign are interpolated: beside a positive value a negative one counts as zero, as does a dash.");
        }
        return table.between(
                Interpolation.around(ratio, rows, PressureCoefficients::ratioOf),
                Interpolation.around(slope, slopes, listed -> listed).stream()
                        .map(PressureCoefficients::degrees)
                        .toList());
    }

    private static String between(List<String> entries) {
        return entries.size() == 1 ? "" : "; from " + String.join(", ", entries);
    }

    private static String signed(double value) {
        return Double.toString(value).replace('-', '−');
    }

    private static double ratioOf(List<Entry> row) {
        return row.get(0).ratio();
    }

    private static String degrees(double slope) {
        return Math.round(slope) + "°";
    }
}
