package org.shearline.engine.rules.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Quantity;

/** One row of a table, with the formulas that give its numbers. It costs little unless a table prints it. */
public final class WorkedRow {
    /** How a cell is set. */
    enum Style {
        WORDS,
        VALUE,
        /** A value that a crowded table may state once, if every row has it. */
        COMMON,
        /** A result. Its formula heads the column if every row has the same one, and otherwise stands in the cell. */
        WORKED,
        /** A result with the numbers of its formula, whose operands stand in no column. */
        WITH_NUMBERS
    }

    /** The heading and content are words, or a symbol and its variable. */
    record Cell(Style style, Object heading, Object content, Optional<Expr> formula) {}

    private final List<Cell> cells = new ArrayList<>();

    /** Starts a row with words under a heading. */
    public WorkedRow(String heading, Object words) {
        words(heading, words);
    }

    /** Adds anything that {@link Text#of} takes. */
    public WorkedRow words(String heading, Object words) {
        cells.add(new Cell(Style.WORDS, heading, words, Optional.empty()));
        return this;
    }

    public Variable show(Variable value) {
        return add(Style.VALUE, value, Optional.empty());
    }

    public Variable show(Symbol symbol, Quantity value) {
        return show(Variable.of(symbol, value));
    }

    /** Shows a value. A crowded table leaves it out if it is the same in every row, and states it below. */
    public Variable common(Variable value) {
        return add(Style.COMMON, value, Optional.empty());
    }

    public Variable work(Symbol symbol, Expr formula) {
        return add(Style.WORKED, Variable.of(symbol, formula), Optional.of(formula));
    }

    /** Works a value whose operands stand in no column, so that its cell holds their numbers. */
    public Variable workWithNumbers(Symbol symbol, Expr formula) {
        return add(Style.WITH_NUMBERS, Variable.of(symbol, formula), Optional.of(formula));
    }

    private Variable add(Style style, Variable value, Optional<Expr> formula) {
        cells.add(new Cell(style, value.symbol(), value, formula));
        return value;
    }

    List<Cell> cells() {
        return cells;
    }
}
