package org.shearline.engine.asce7;

import java.util.List;
import java.util.function.Supplier;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.SiteClass;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.data.DesignTable;
import org.shearline.engine.data.Interpolation;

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
        Reference reference = edition.at(table);
        String row = "Site class " + ground.label();
        double value;
        if (ground == SiteClass.B) {
            value = 1;
            row += ", with no measured velocity";
        } else {
            SiteClass listed = ground == SiteClass.UNKNOWN ? SiteClass.D : ground;
            List<Entry> entries = TABLE.get().stream()
                    .filter(entry -> entry.coefficient().equals(id) && entry.ground() == listed)
                    .toList();
            value = Interpolation.at(mapped.base(), entries, Entry::acceleration, Entry::value);
            if (ground == SiteClass.UNKNOWN) {
                value = this == FA ? Math.max(value, LEAST_DEFAULT_FA) : value;
                row = "Site class D by default" + (this == FA ? ", so at least 1.2" : "");
            } else if (ground == SiteClass.E
                    && mapped.base() > entries.get(entries.size() - 1).acceleration()) {
                reference = reference.derived(
                        "That the last value for site class E holds up to the column that needs a study.");
            }
        }
        return sheet.lookup(
                id,
                Symbol.of(spelling, Measure.FACTOR, title),
                title,
                Quantity.number(value),
                reference,
                Text.of("{}; {}", row, Text.equation(mapped)));
    }
}
