package org.shearline.engine.standards.nbc;

import static java.util.Map.entry;

import com.google.common.collect.Sets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.rules.tables.DesignTable;

/**
 * A row of the guide's Table 2. Its S(T) values are not kept, as 26 of them are misprinted.
 *
 * @param names its spellings, the first of which is printed; and likewise the codes of its province
 * @param part the district of a city that has several rows; may be empty
 * @param pga absent where the printed value cannot be right
 */
record Location(
        List<String> names, List<String> provinces, String part, double sa02, double sa05, Optional<Double> pga) {
    private static final Supplier<List<Location>> ALL = DesignTable.lazily(
            Location.class,
            "locations.csv",
            row -> new Location(
                    row.spellings("name"),
                    row.spellings("province"),
                    row.text("part"),
                    row.number("Sa02"),
                    row.number("Sa05"),
                    row.optional("PGA", Unit.NONE).map(Quantity::value)));

    private static final Map<String, List<String>> PROVINCES = Map.ofEntries(
            entry("AB", List.of("Alberta")),
            entry("BC", List.of("British Columbia", "Colombie-Britannique")),
            entry("MB", List.of("Manitoba")),
            entry("NB", List.of("New Brunswick", "Nouveau-Brunswick")),
            entry("NL", List.of("Newfoundland", "Newfoundland and Labrador")),
            entry("NS", List.of("Nova Scotia")),
            entry("NT", List.of("Northwest Territories", "NWT")),
            entry("NU", List.of("Nunavut")),
            entry("ON", List.of("Ontario")),
            entry("PE", List.of("Prince Edward Island", "PEI")),
            entry("QC", List.of("Quebec")),
            entry("SK", List.of("Saskatchewan")),
            entry("YT", List.of("Yukon")));

    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}]|\\p{Lm}");

    /** The rows that a name could mean. A city's name alone means its row with no district, if it has one. */
    static List<Location> named(String typed) {
        String key = key(typed);
        List<Location> exact = ALL.get().stream()
                .filter(row -> row.keys(row.part).anyMatch(key::equals))
                .toList();
        return exact.isEmpty()
                ? ALL.get().stream()
                        .filter(row -> row.keys("").anyMatch(key::equals))
                        .toList()
                : exact;
    }

    /** The row whose name is spelled most like this one. */
    static Location nearest(String typed) {
        String key = key(typed);
        return Collections.max(
                ALL.get(),
                Comparator.comparingDouble(row -> Stream.concat(row.keys(row.part), row.keys(""))
                        .mapToDouble(spelling -> likeness(key, spelling))
                        .max()
                        .orElseThrow()));
    }

    /** The share of their pairs of letters that two names have in common, so that part of a name also finds it. */
    private static double likeness(String one, String other) {
        return (double) Sets.intersection(pairs(one), pairs(other)).size()
                / Sets.union(pairs(one), pairs(other)).size();
    }

    private static Set<String> pairs(String key) {
        String ends = " " + key + " ";
        return IntStream.range(1, ends.length())
                .mapToObj(i -> ends.substring(i - 1, i + 1))
                .collect(Collectors.toSet());
    }

    List<Location> inItsProvince() {
        return ALL.get().stream()
                .filter(row -> row.provinces.get(0).equals(provinces.get(0)))
                .toList();
    }

    String title() {
        return names.get(0) + ", " + provinces.get(0) + (part.isEmpty() ? "" : " (" + part + ")");
    }

    private Stream<String> keys(String district) {
        List<String> regions = new ArrayList<>(provinces);
        regions.add("");
        regions.addAll(PROVINCES.getOrDefault(provinces.get(0), List.of()));
        return names.stream()
                .flatMap(name -> regions.stream()
                        .flatMap(region -> Stream.of(name + region + district, name + district + region)))
                .map(Location::key);
    }

    private static String key(String name) {
        return IGNORED.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
