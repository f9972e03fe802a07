package org.shearline.api.calc;

import com.google.auto.value.AutoValue;
import java.util.Objects;

/** The part of a design table in which a value was looked up, and the value's place in it. */
@AutoValue
public abstract class Excerpt {
    Excerpt() {}

    /** Makes an excerpt. The row and column are counted from 0. */
    public static Excerpt of(Table table, int row, int column) {
        Objects.checkIndex(row, table.rows().size());
        Objects.checkIndex(column, table.columns().size());
        return new AutoValue_Excerpt(table, row, column);
    }

    /** The rows among which the value was found, under the table's own headings. */
    public abstract Table table();

    /** The row that was used. */
    public abstract int row();

    /** The column that was used. */
    public abstract int column();
}
