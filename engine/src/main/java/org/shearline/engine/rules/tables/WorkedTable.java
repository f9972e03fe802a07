package org.shearline.engine.rules.tables;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
    /** More than this would crowd a page. */
    private static final int MOST_COLUMNS = 11;

    private final List<Heading> headings = new ArrayList<>();
    private final List<List<Text>> rows = new ArrayList<>();
    private final Set<Symbol> symbols = new LinkedHashSet<>();

    private static final class Heading {
        Column column;
        boolean hasFormula;

        /** The value that every row so far has had, in a column that may be left out for that. */
        Optional<Variable> common = Optional.empty();

        Heading(Column column) {
            this.column = column;
        }
    }

    /** Starts a row with words under a heading. Every row fills the same columns in the same order. */
    public void row(String heading, Object words) {
        rows.add(new ArrayList<>());
        words(heading, words);
    }

    /** Adds anything that {@link Text#of} takes. */
    public void words(String heading, Object words) {
        add(() -> Column.words(heading), Text.of("{}", words));
    }

    public Variable show(Variable value) {
        if (rows.size() == 1) {
            symbols.add(value.symbol().general());
        }
        add(() -> Column.numbers("{}", value.symbol()), Text.of("{}", value));
        return value;
    }

    public Variable show(Symbol symbol, Quantity value) {
        return show(Variable.of(symbol, value));
    }

    /** Shows a value. A crowded table leaves it out if it is the same in every row, and states it below. */
    public Variable common(Variable value) {
        Heading heading = add(() -> Column.numbers("{}", value.symbol()), Text.of("{}", value));
        heading.common = rows.size() == 1
                ? Optional.of(value)
                : heading.common.filter(first -> !first.exceeds(value) && !value.exceeds(first));
        return value;
    }

    public Variable work(Symbol symbol, Expr formula) {
        Variable result = Variable.of(symbol, formula);
        Heading heading = add(() -> Column.numbers("{}", symbol), Text.of("{}", result));
        if (!heading.hasFormula) {
            heading.hasFormula = true;
            heading.column = Column.numbers("{} = {}", symbol, Text.formula(formula));
        }
        return result;
    }

    /** Works a value whose formula is not that of the whole column, and so stands in its cell. */
    public Variable workInCell(Symbol symbol, Expr formula) {
        Variable result = Variable.of(symbol, formula);
        add(() -> Column.numbers("{}", symbol), Text.of("{} = {}", Text.formula(formula), result));
        return result;
    }

    /** As {@link #workInCell}, with the formula's numbers, where its operands stand in no column. */
    public Variable workWithNumbers(Symbol symbol, Expr formula) {
        add(() -> Column.numbers("{}", symbol), Text.working(symbol, formula));
        return Variable.of(symbol, formula);
    }

    private Heading add(Supplier<Column> column, Text cell) {
        if (rows.size() == 1) {
            headings.add(new Heading(column.get()));
        }
        List<Text> row = rows.get(rows.size() - 1);
        row.add(cell);
        return headings.get(row.size() - 1);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Says what the stated columns are, where their symbols alone would send the reader to the list. */
    public void printKey(Sheet sheet) {
        if (!isEmpty()) {
            List<Text> entries = symbols.stream()
                    .map(symbol -> Text.of("{}, {}", symbol, symbol.meaning().toLowerCase(Locale.ROOT)))
                    .toList();
            sheet.note(Note.Kind.REMARK, Text.of("Here: {}.", Text.join("; ", entries)));
        }
    }

    /** Adds the table to a sheet, unless it has no rows. */
    public void print(Sheet sheet, String title) {
        print(sheet, title, Text.EMPTY);
    }

    /** As the other {@code print}, with a remark under the table. */
    public void print(Sheet sheet, String title, Text remark) {
        if (isEmpty()) {
            return;
        }
        if (headings.size() <= MOST_COLUMNS) {
            headings.forEach(heading -> heading.common = Optional.empty());
        }
        List<Text> common = headings.stream()
                .flatMap(heading -> heading.common.stream())
                .map(Text::equation)
                .toList();
        sheet.table(Table.of(
                title,
                varying(headings).stream().map(heading -> heading.column).toList(),
                common.isEmpty() ? rows : rows.stream().map(this::varying).toList()));
        Text below = Text.join(
                " ", List.of(common.isEmpty() ? Text.EMPTY : Text.of("Here {}.", Text.join(", ", common)), remark));
        if (!below.isEmpty()) {
            sheet.note(Note.Kind.REMARK, below);
        }
    }

    private <T> List<T> varying(List<T> row) {
        return IntStream.range(0, row.size())
                .filter(column -> headings.get(column).common.isEmpty())
                .mapToObj(row::get)
                .toList();
    }
}
