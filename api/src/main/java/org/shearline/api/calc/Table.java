package org.shearline.api.calc;

import com.google.auto.value.AutoValue;
import java.util.List;

/** Rows under headings. */
@AutoValue
public abstract class Table extends Item {
    Table() {}

    /** Makes a table. Every row must have a cell for each column. */
    public static Table of(String title, List<Column> columns, List<List<Text>> rows) {
        if (rows.stream().anyMatch(row -> row.size() != columns.size())) {
            throw new IllegalArgumentException("A row of \"" + title + "\" does not match its columns");
        }
        return new AutoValue_Table(
                title, List.copyOf(columns), rows.stream().map(List::copyOf).toList());
    }

    /** The caption; may be empty. */
    public abstract String title();

    /** The columns. */
    public abstract List<Column> columns();

    /** The rows. */
    public abstract List<List<Text>> rows();

    /** A column's heading, and whether it holds numbers. */
    @AutoValue
    public abstract static class Column {
        Column() {}

        /** A column of words. The heading is filled as by {@link Text#of}. */
        public static Column words(String heading, Object... arguments) {
            return new AutoValue_Table_Column(Text.of(heading, arguments), false);
        }

        /** A column of numbers. The heading is filled as by {@link Text#of}. */
        public static Column numbers(String heading, Object... arguments) {
            return new AutoValue_Table_Column(Text.of(heading, arguments), true);
        }

        /** The heading. */
        public abstract Text heading();

        /** Whether it holds numbers, which are set flush right. */
        public abstract boolean numeric();
    }
}
