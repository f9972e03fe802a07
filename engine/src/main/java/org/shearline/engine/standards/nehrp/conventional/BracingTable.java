package org.shearline.engine.standards.nehrp.conventional;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.shearline.api.calc.Confidence;
import org.shearline.api.calc.Excerpt;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Bracing;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.tables.DesignTable;
import org.shearline.engine.rules.tables.PrintedTable;

/** Table 12.5.2-1: the braced length in each 25 ft of a line. */
final class BracingTable {
    static final String NAME = "Table 12.5.2-1";

    private static final Supplier<List<Cell>> CELLS = DesignTable.lazily(
            BracingTable.class,
            "braced-length.csv",
            row -> new Cell(
                    (int) row.number("stories_above"),
                    row.text("type"),
                    row.quantity("from_sds", Unit.NONE),
                    row.quantity("to_sds", Unit.NONE),
                    row.optional("inches", Unit.INCH),
                    row.confidence("confidence")));

    /** A cell, whose length is empty where the bracing is not permitted. */
    record Cell(
            int storiesAbove,
            String type,
            Quantity from,
            Quantity to,
            Optional<Quantity> length,
            Confidence confidence) {
        Reference cite() {
            return Clauses.at(NAME)
                    .with(
                            confidence,
                            confidence == Confidence.DERIVED
                                    ? "The braced lengths of a top story from an SDS of 0.375 up are 25 ft times the percentages of IBC 2015 Table 2308.6.1."
                                    : "The braced lengths of lower stories, and of a top story at an SDS under 0.375, were found in no source. Check them against FEMA 368.");
        }

        Text place() {
            return Text.of("{}, {}", row(), column());
        }

        Excerpt excerpt() {
            List<String> rows = CELLS.get().stream().map(Cell::row).distinct().toList();
            PrintedTable<String> table = new PrintedTable<>(
                            "Braced length in each 25 ft, by SDS; a dash is not permitted", rows)
                    .words("Story and type", Words::capitalized);
            CELLS.get().stream()
                    .map(Cell::column)
                    .distinct()
                    .forEach(column -> table.valuesWithGaps(
                            column,
                            Measure.LENGTH,
                            row -> CELLS.get().stream()
                                    .filter(cell -> cell.row().equals(row)
                                            && cell.column().equals(column))
                                    .findFirst()
                                    .flatMap(Cell::length)));
            return table.at(row(), column());
        }

        private String row() {
            return List.of("top or only story", "story below the top", "lowest of three")
                            .get(storiesAbove) + ", " + type;
        }

        private String column() {
            return from + " to " + to;
        }
    }

    private BracingTable() {}

    /** A column includes its lower bound. The first serves below the table, and the last above it. */
    static Optional<Cell> cell(int storiesAbove, Bracing bracing, Variable sds) {
        String type = bracing == Bracing.STRUCTURAL_PANEL || bracing == Bracing.DIAGONAL_BOARDS ? "S-W" : "G-P";
        return CELLS.get().stream()
                .filter(cell ->
                        cell.storiesAbove() == storiesAbove && cell.type().equals(type))
                .reduce((lower, higher) -> Expr.constant(higher.from().value()).exceeds(sds) ? lower : higher);
    }
}
