package org.shearline.engine.asce7.wind;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.shearline.api.units.Quantity;
import org.shearline.engine.data.DesignTable;
import org.shearline.engine.data.Interpolation;

/** The external pressure coefficients of Figure 27.3-1. Slopes are in degrees, from 10 up. */
final class PressureCoefficients {
    static final double WINDWARD_WALL = 0.8;

    private record Entry(String surface, double ratio, double slope, double value) {}

    private record WallEntry(double ratio, double value) {}

    private static final List<WallEntry> LEEWARD_WALL =
            List.of(new WallEntry(1, -0.5), new WallEntry(2, -0.3), new WallEntry(4, -0.2));
    private static final Supplier<List<Entry>> ROOF = DesignTable.lazily(
            PressureCoefficients.class,
            "roof-pressure.csv",
            row -> new Entry(
                    row.text("surface"), row.number("height_over_length"), row.number("slope_deg"), row.number("Cp")));

    private PressureCoefficients() {}

    static double leewardWall(double lengthOverWidth) {
        return Interpolation.at(lengthOverWidth, LEEWARD_WALL, WallEntry::ratio, WallEntry::value);
    }

    static double leewardRoof(double heightOverLength, double slope) {
        return roof("leeward", heightOverLength, slope, Entry::value);
    }

    /** The case with more suction; zero where the figure has none. */
    static double leastWindwardRoof(double heightOverLength, double slope) {
        return roof("windward-least", heightOverLength, slope, Entry::value);
    }

    /** Only values of like sign are interpolated, so beside a positive value a negative one counts as zero. */
    static double greatestWindwardRoof(double heightOverLength, double slope) {
        double positive = roof("windward-greatest", heightOverLength, slope, entry -> Math.max(0, entry.value()));
        return positive > Quantity.NOISE ? positive : roof("windward-greatest", heightOverLength, slope, Entry::value);
    }

    private static double roof(String surface, double ratio, double slope, ToDoubleFunction<Entry> value) {
        Map<Double, List<Entry>> rows = ROOF.get().stream()
                .filter(entry -> entry.surface().equals(surface))
                .collect(Collectors.groupingBy(Entry::ratio, TreeMap::new, Collectors.toList()));
        return Interpolation.at(
                ratio,
                List.copyOf(rows.values()),
                row -> row.get(0).ratio(),
                row -> Interpolation.at(slope, row, Entry::slope, value));
    }
}
