package org.shearline.engine.standards.asce7;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.shearline.api.calc.Excerpt;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.SiteClass;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.tables.DesignTable;
import org.shearline.engine.rules.tables.Interpolation;
import org.shearline.engine.rules.tables.PrintedTable;

/** The site coefficients of ASCE 7-16. */
enum SiteCoefficient {
    FA("Fa", "F_a", "Site coefficient, short periods", "Table 11.4-1"),
    FV("Fv", "F_v", "Site coefficient, one second", "Table 11.4-2");

    private record Entry(String coefficient, SiteClass ground, double acceleration, double value) {}

    private static final Supplier<List<Entry>> TABLE = DesignTable.lazily(
            SiteCoefficient.class,
            "site-coefficients.csv",
            row -> new Entry(
                    row.text("coefficient"),
                    row.choice("site_class", SiteClass.values()),
                    row.number("acceleration"),
                    row.number("value")));
    private static final double LEAST_DEFAULT_FA = 1.2;

    private final String id;
    private final String spelling;
    private final String title;
    private final String table;

    SiteCoefficient(String id, String spelling, String title, String table) {
        this.id = id;
        this.spelling = spelling;
        this.title = title;
        this.table = table;
    }

    Variable lookup(Sheet sheet, Asce7 edition, SiteClass ground, Variable mapped) {
        Symbol symbol = Symbol.of(spelling, Measure.FACTOR, title);
        Reference reference = edition.at(table);

        SiteClass listed = ground == SiteClass.UNKNOWN ? SiteClass.D : ground;
        List<Entry> entries = rowOf(listed);
        List<Entry> used = Interpolation.around(mapped.base(), entries, Entry::acceleration);
        double value = Interpolation.at(mapped.base(), entries, Entry::acceleration, Entry::value);
        String row = "Site class " + ground.label();
        if (ground == SiteClass.B) {
            value = 1;
            row += ", with no measured velocity";
        } else if (ground == SiteClass.UNKNOWN) {
            value = this == FA ? Math.max(value, LEAST_DEFAULT_FA) : value;
            row = "Site class D by default" + (this == FA ? ", so at least 1.2" : "");
        } else if (ground == SiteClass.E
                && mapped.base() > entries.get(entries.size() - 1).acceleration()) {
            reference = reference.derived(
                    "That the last value for site class E holds up to the column that needs a study.");
        }
        String between = used.size() == 1 || ground == SiteClass.B
                ? ""
                : used.stream()
                        .map(entry -> entry.value() + " at " + entry.acceleration())
                        .collect(Collectors.joining(" and ", ", between ", ""));
        return sheet.lookup(
                id,
                symbol,
                title,
                Quantity.number(value),
                reference,
                Text.of("{}; {}{}", row, Text.equation(mapped), between),
                () -> excerpt(listed, used));
    }

    private List<Entry> rowOf(SiteClass ground) {
        return TABLE.get().stream()
                .filter(entry -> entry.coefficient().equals(id) && entry.ground() == ground)
                .toList();
    }

    private Excerpt excerpt(SiteClass ground, List<Entry> used) {
        PrintedTable<SiteClass> printed = new PrintedTable<>(
                        title + ", by the mapped acceleration",
                        TABLE.get().stream().map(Entry::ground).distinct().toList())
                .words("Site class", row -> row)
                .note("Interpolate between columns; the end columns hold beyond them.")
                .note("An unknown site is of class D"
                        + (this == FA ? ", with a coefficient of at least " + LEAST_DEFAULT_FA + "." : "."))
                .note("Class B takes 1.0, as no shear wave velocity is given.")
                .note("Where there is a " + (this == FA ? "dash" : "star")
                        + ", 11.4.8 asks for a study of the site, or one of its exceptions.");
        for (Entry column : rowOf(SiteClass.A)) {
            printed.numbers(
                    heading(column),
                    row -> rowOf(row).stream()
                            .filter(entry -> entry.acceleration() == column.acceleration())
                            .findFirst()
                            .map(this::cell));
        }
        return printed.between(
                List.of(ground), used.stream().map(SiteCoefficient::heading).toList());
    }

    private Text cell(Entry entry) {
        boolean soft = entry.ground() == SiteClass.D || entry.ground() == SiteClass.E;
        return Text.plain(
                entry.value() + (this == FV && soft && entry.acceleration() >= GroundMotion.STUDY_S1 ? "*" : ""));
    }

    private static String heading(Entry entry) {
        return Double.toString(entry.acceleration());
    }
}
