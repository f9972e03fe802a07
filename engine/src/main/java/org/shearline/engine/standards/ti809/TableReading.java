package org.shearline.engine.standards.ti809;

import java.util.Optional;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.engine.standards.ti809.ComponentType.Column;
import org.shearline.engine.standards.ti809.ComponentType.Listing;

/** Reads Tables 7-26 and 7-27 at a component's aspect ratio. */
record TableReading(ComponentType type, Optional<Variable> aspect) {
    /** Checks the aspect ratio against the last one of a table. Past it, a component resists nothing. */
    boolean isEffective(Sheet sheet, boolean nonlinear) {
        if (aspect.isEmpty()) {
            return true;
        }
        Reference note = Ti809.PUBLICATION.at(nonlinear ? "Table 7-27, note 1" : "Table 7-26, note 1");
        String id = nonlinear ? "nonlinearAspect" : "aspect";
        Variable most = sheet.lookup(
                id + "Limit",
                Symbol.of("r_max", Measure.FACTOR, "Greatest aspect ratio that the table lists"),
                "Greatest aspect ratio listed",
                (nonlinear ? type.first().mostNonlinear() : type.first().most()).orElseThrow(),
                note,
                Text.plain(type.name()));
        return sheet.atMost(
                        id,
                        nonlinear ? "Aspect ratio for the nonlinear procedure" : "Aspect ratio",
                        aspect.get(),
                        most,
                        note,
                        Text.plain("The component is not effective in resisting lateral load. Leave it out of the"
                                + " lateral system, or change its proportions or its sheathing."))
                .passes();
    }

    /** A value of one row, or one between two. */
    Variable read(Sheet sheet, String id, Symbol symbol, String title, Column column) {
        Listing low = type.first();
        Listing high = type.rows().get(type.rows().size() - 1);
        if (type.rows().size() == 1 || !aspect.orElseThrow().exceeds(ratio(low))) {
            return cell(sheet, id, symbol, title, low, column);
        }
        Variable at = aspect.orElseThrow();
        if (!ratio(high).exceeds(at)) {
            return cell(sheet, id, symbol, title, high, column);
        }
        if (low.cell(column).equals(high.cell(column))) {
            return sheet.lookup(
                    id,
                    symbol,
                    title,
                    low.cell(column),
                    low.cite(column),
                    Text.of("{}, both rows", type.name()),
                    () -> low.excerpt(column));
        }
        Variable first = cell(sheet, id + "1", symbol.at(1), title, low, column);
        Variable second = cell(sheet, id + "2", symbol.at(2), title, high, column);
        Expr share = at.minus(ratio(low)).over(ratio(high).minus(ratio(low)));
        return sheet.step(
                id,
                symbol,
                title + ", interpolated",
                first.plus(second.minus(first).times(share)),
                interpolation(column));
    }

    private Reference interpolation(Column column) {
        if (column.isOfCurve()) {
            return Ti809.PUBLICATION.at("Table 7-27, note c");
        }
        Reference note = Ti809.PUBLICATION.at("Table 7-26, note 2");
        return type.first().starred()
                ? note
                : note.derived(
                        "The rows of unchorded panel diaphragms are starred in Table 7-27 only. Their m factors are interpolated too.");
    }

    private Variable cell(Sheet sheet, String id, Symbol symbol, String title, Listing row, Column column) {
        Text place = row.ratio()
                .map(ratio -> Text.of("{}, row for a ratio of {}", type.name(), ratio.toString()))
                .orElse(Text.plain(type.name()));
        return sheet.lookup(id, symbol, title, row.cell(column), row.cite(column), place, () -> row.excerpt(column));
    }

    private static Expr ratio(Listing row) {
        return Expr.constant(row.ratio().orElseThrow().value());
    }
}
