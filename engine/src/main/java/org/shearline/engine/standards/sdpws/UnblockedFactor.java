package org.shearline.engine.standards.sdpws;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Face;
import org.shearline.api.model.Framing;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.tables.DesignTable;
import org.shearline.engine.rules.tables.PrintedTable;

/** A cell of the table of factors for unblocked panels. */
record UnblockedFactor(Quantity fieldSpacing, Quantity studSpacing, double factor) {
    static final Symbol SYMBOL = Symbol.of("C_ub", Measure.FACTOR, "Unblocked shear wall adjustment factor");
    static final Quantity USUAL_FIELD_SPACING = Quantity.inches(12);

    private static final Supplier<List<UnblockedFactor>> ALL = DesignTable.lazily(
            UnblockedFactor.class,
            "unblocked-factor.csv",
            row -> new UnblockedFactor(
                    row.quantity("field_in", Unit.INCH), row.quantity("studs_in", Unit.INCH), row.number("Cub")));

    /** The best cell whose spacings are no closer than the wall's. */
    static Optional<UnblockedFactor> row(Face face, Framing framing) {
        return ALL.get().stream()
                .filter(row ->
                        SheathingTable.isWithin(face.fieldSpacing().orElse(USUAL_FIELD_SPACING), row.fieldSpacing))
                .filter(row -> SheathingTable.isWithin(framing.studSpacing(), row.studSpacing))
                .max(Comparator.comparingDouble(UnblockedFactor::factor));
    }

    Variable lookUp(Sheet sheet, Symbol symbol, Reference table) {
        Text row = Text.of("Field nails at {}, studs at {}", Words.size(fieldSpacing), Words.size(studSpacing));
        return sheet.lookup(
                "Cub",
                symbol,
                "Unblocked wall factor",
                Quantity.number(factor),
                table,
                row,
                () -> new PrintedTable<>("Factors for unblocked walls", ALL.get())
                        .words("Field nails at", cell -> Words.size(cell.fieldSpacing))
                        .words("Studs at", cell -> Words.size(cell.studSpacing))
                        .factors(SYMBOL, UnblockedFactor::factor)
                        .at(this, SYMBOL));
    }
}
