package org.shearline.engine.standards.nbc;

import static org.shearline.api.math.Expr.constant;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shearline.api.calc.Excerpt;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.SiteClass;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.tables.DesignTable;
import org.shearline.engine.rules.tables.Interpolation;
import org.shearline.engine.rules.tables.PrintedTable;

/** The guide's Table 1, for one site class and one reference acceleration. */
record SiteCoefficients(Sheet sheet, SiteClass siteClass, Variable reference) {
    private record Cell(SiteClass siteClass, double pga, double f02, double f05) {}

    private static final Reference TABLE = Sources.GUIDE.at("Table 1");
    private static final Supplier<List<Cell>> CELLS = DesignTable.lazily(
            SiteCoefficients.class,
            "site-coefficients.csv",
            row -> new Cell(
                    row.choice("class", SiteClass.values()),
                    row.number("PGAref"),
                    row.number("F02"),
                    row.number("F05")));

    Variable atShortPeriod() {
        return find("F02", "0.2", Cell::f02);
    }

    Variable atHalfSecond() {
        return find("F05", "0.5", Cell::f05);
    }

    private Variable find(String id, String period, ToDoubleFunction<Cell> value) {
        String meaning = "Site coefficient at " + period + " s";
        Symbol symbol = Symbol.of("F(" + period + ")", Measure.FACTOR, meaning);
        List<Cell> cells = Interpolation.around(reference.base(), rowOf(siteClass), Cell::pga);
        Cell low = cells.get(0);
        Cell high = cells.get(cells.size() - 1);
        if (value.applyAsDouble(low) == value.applyAsDouble(high)) {
            return sheet.lookup(
                    id,
                    symbol,
                    meaning,
                    Quantity.number(value.applyAsDouble(low)),
                    TABLE,
                    Text.of("Site class {}, {}", siteClass, Text.equation(reference)),
                    () -> excerpt(meaning, value, cells));
        }
        List<Variable> listed = IntStream.range(0, cells.size())
                .mapToObj(i -> sheet.lookup(
                        id + "Column" + (i + 1),
                        symbol.at(i + 1),
                        "Table value",
                        Quantity.number(value.applyAsDouble(cells.get(i))),
                        TABLE,
                        Text.of("Site class {}, {} = {}", siteClass, reference.symbol(), heading(cells.get(i))),
                        () -> excerpt(meaning, value, List.of(cells.get(i)))))
                .toList();
        Expr share =
                reference.minus(constant(low.pga())).over(constant(high.pga()).minus(constant(low.pga())));
        return sheet.step(
                id,
                symbol,
                meaning + ", interpolated for site class " + siteClass.label(),
                listed.get(0).plus(listed.get(1).minus(listed.get(0)).times(share)),
                TABLE);
    }

    private Excerpt excerpt(String meaning, ToDoubleFunction<Cell> value, List<Cell> used) {
        PrintedTable<SiteClass> table = new PrintedTable<>(
                        meaning + ", by the reference acceleration",
                        CELLS.get().stream().map(Cell::siteClass).distinct().toList())
                .words("Site class", row -> row)
                .note("Interpolate between columns; the end columns hold beyond them.");
        List<Cell> columns = rowOf(siteClass);
        columns.forEach(column -> table.factors(
                heading(column), row -> value.applyAsDouble(rowOf(row).get(columns.indexOf(column)))));
        return table.between(
                List.of(siteClass), used.stream().map(SiteCoefficients::heading).toList());
    }

    private static List<Cell> rowOf(SiteClass ground) {
        return CELLS.get().stream().filter(cell -> cell.siteClass() == ground).toList();
    }

    private static String heading(Cell cell) {
        return Double.toString(cell.pga());
    }
}
