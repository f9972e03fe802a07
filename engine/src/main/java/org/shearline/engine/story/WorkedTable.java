package org.shearline.engine.story;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Quantity;

/** A table that is worked a row at a time. Each column is headed by the formula that gives its numbers. */
public final class WorkedTable {
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Text>> rows = new ArrayList<>();
    private final Set<Symbol> symbols = new LinkedHashSet<>();

    /** Starts a row with words under a heading. Every row fills the same columns in the same order. */
    public void row(String heading, String words) {
        rows.add(new ArrayList<>());

        add(Column.words(heading), Text.plain(words));
    }

    public Variable show(Variable value) {
        symbols.add(value.symbol().general());
        add(Column.numbers("{}", value.symbol()), Text.of("{}", value));
        return value;
    }

    public Variable show(Symbol symbol, Quantity value) {
        return show(Variable.of(symbol, value));
    }

    public Variable work(Symbol symbol, Expr formula) {
        Variable result = Variable.of(symbol, formula);
        add(Column.numbers("{} = {}", symbol, Text.formula(formula)), Text.of("{}", result));
        return result;
    }

    private void add(Column column, Text cell) {
        if (rows.size() == 1) {
            columns.add(column);
        }
        rows.get(rows.size() - 1).add(cell);
    }

    /** Says what the stated columns are, since the list of symbols knows only those of steps. */
    public void printKey(Sheet sheet) {
        if (!rows.isEmpty()) {
            List<Text> entries = symbols.stream()
                    .map(symbol -> Text.of("{}, {}", symbol, symbol.meaning().toLowerCase(Locale.ROOT)))
                    .toList();
            sheet.note(Note.Kind.REMARK, Text.of("Here: {}.", Text.join("; ", entries)));
        }
    }

    /** Adds the table to a sheet, unless it has no rows. */
    public void print(Sheet sheet, String title) {
        if (!rows.isEmpty()) {
            sheet.table(Table.of(title, columns, rows));
        }
    }
}
