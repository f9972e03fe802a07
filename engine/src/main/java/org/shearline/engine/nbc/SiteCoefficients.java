package org.shearline.engine.nbc;

import static org.shearline.api.math.Expr.constant;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.SiteClass;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.data.DesignTable;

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
        Symbol symbol = Symbol.of("F(" + period + ")", Measure.FACTOR, "Site coefficient at " + period + " s");
        List<Cell> row = CELLS.get().stream()
                .filter(cell -> cell.siteClass() == siteClass)
                .toList();
        Cell low = row.stream()
                .filter(cell -> !constant(cell.pga()).exceeds(reference))
                .reduce((first, last) -> last)
                .orElse(row.get(0));
        Cell high = row.stream()
                .filter(cell -> !reference.exceeds(constant(cell.pga())))
                .findFirst()
                .orElse(low);
        double from = value.applyAsDouble(low);
        double to = value.applyAsDouble(high);
        if (from == to) {
            return sheet.lookup(
                    id,
                    symbol,
                    symbol.meaning(),
                    Quantity.number(from),
                    TABLE,
                    Text.of("Site class {}, {}", siteClass, Text.equation(reference)));
        }
        Expr share =
                reference.minus(constant(low.pga())).over(constant(high.pga()).minus(constant(low.pga())));
        return sheet.step(
                id,
                symbol,
                symbol.meaning() + ", interpolated for site class " + siteClass.label(),
                constant(from).plus(constant(to).minus(constant(from)).times(share)),
                TABLE);
    }
}
