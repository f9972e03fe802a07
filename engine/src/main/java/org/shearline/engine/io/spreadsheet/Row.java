package org.shearline.engine.io.spreadsheet;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shearline.api.input.Problem;

/** The cells of one row, without the space around them, and the line on which it starts. */
record Row(int line, List<String> cells) {
    private static final CharMatcher SPACE = CharMatcher.whitespace().or(CharMatcher.anyOf("\u200B\uFEFF"));
    private static final int MOST_CELLS = 1_000_000;

    /**
     * The rows of a file that are not blank.
     *
     * @param fault what stopped the reading, if anything did
     */
    record Parsed(List<Row> rows, Optional<Problem> fault) {}

    static Parsed parse(String file, String text, char separator) {
        List<Row> rows = new ArrayList<>();
        int line = 1;
        int count = 0;
        try (CsvParser csv = new CsvFactory().createParser(text)) {
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            while (csv.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = cells(csv, MOST_CELLS - count);
                count += cells.size();
                if (count >= MOST_CELLS) {
                    return stopped(rows, "has " + MOST_CELLS + " cells or more; split it", file, line);
                }
                Row row = new Row(line, cells.stream().map(SPACE::trimFrom).toList());
                if (row.cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(row);
                }
                line += 1 + CharMatcher.is('\n').countIn(String.join("", cells));
            }
        } catch (IOException e) {
            return stopped(
                    rows,
                    "has a cell that opens with a quotation mark and does not end with one; double each mark inside a quoted cell",
                    file,
                    line);
        }
        return new Parsed(rows, Optional.empty());
    }

    private static List<String> cells(JsonParser csv, int most) throws IOException {
        List<String> cells = new ArrayList<>();
        while (cells.size() < most && csv.nextToken() == JsonToken.VALUE_STRING) {
            cells.add(csv.getText());
        }
        return cells;
    }

    private static Parsed stopped(List<Row> rows, String message, String file, int line) {
        return new Parsed(rows, Optional.of(Problem.of(message).in(file, line)));
    }

    /** Empty past the row's end. */
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }
}
