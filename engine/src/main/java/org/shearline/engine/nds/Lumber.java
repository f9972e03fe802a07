package org.shearline.engine.nds;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Text;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.data.DesignTable;
import org.shearline.engine.data.Names;
import org.shearline.engine.data.Row;
import org.shearline.engine.rules.Words;

/** The reference design values of one species, grade and range of widths. */
public record Lumber(
        Reference table,
        String species,
        String grade,
        double fromWidth,
        double toWidth,
        Quantity tension,
        Quantity compression,
        Quantity bearing,
        Quantity modulus,
        Quantity bucklingModulus,
        boolean takesSizeFactor) {

    /** The size factors of a range of widths. */
    record SizeFactors(
            Reference table, boolean studGrade, double fromWidth, double toWidth, double tension, double compression) {}

    private static final Supplier<List<Lumber>> ALL = DesignTable.lazily(
            Lumber.class,
            "lumber.csv",
            row -> new Lumber(
                    table(row),
                    row.text("species"),
                    row.text("grade"),
                    row.number("from_width_in"),
                    row.number("to_width_in"),
                    row.quantity("Ft_psi", Unit.PSI),
                    row.quantity("Fc_psi", Unit.PSI),
                    row.quantity("Fc_perp_psi", Unit.PSI),
                    row.quantity("E_psi", Unit.PSI),
                    row.quantity("Emin_psi", Unit.PSI),
                    row.yes("size_factor")));

    private static final Supplier<List<SizeFactors>> SIZE_FACTORS = DesignTable.lazily(
            Lumber.class,
            "size-factor.csv",
            row -> new SizeFactors(
                    table(row),
                    row.yes("stud_grade"),
                    row.number("from_width_in"),
                    row.number("to_width_in"),
                    row.number("CF_Ft"),
                    row.number("CF_Fc")));

    private static Reference table(Row row) {
        return Nds.PUBLICATION
                .at("Table " + row.text("table"))
                .with(row.confidence("confidence"), "The lumber values.");
    }

    public static Optional<Lumber> of(String species, String grade, LumberSize size) {
        return ofSpecies(species)
                .filter(lumber -> Names.matches(grade, List.of(lumber.grade, lumber.grade.replace("No.", ""))))
                .filter(lumber -> lumber.fromWidth <= size.width() && size.width() <= lumber.toWidth)
                .findFirst();
    }

    /** The rows of a species. Their bearing value is the same in every grade. */
    public static Stream<Lumber> ofSpecies(String species) {
        String name = Species.named(species).map(Species::name).orElse("");
        return ALL.get().stream().filter(lumber -> lumber.species.equals(name));
    }

    /** What the table holds, for a message. */
    public static String choices() {
        return Words.list(ALL.get().stream().map(Lumber::species).distinct().toList())
                + ", in grades No. 1, No. 2, No. 3 and, up to 6 in wide, Stud";
    }

    Optional<SizeFactors> sizeFactors(LumberSize size) {
        return SIZE_FACTORS.get().stream()
                .filter(row -> takesSizeFactor && row.studGrade() == grade.equals("Stud"))
                .filter(row -> row.fromWidth() <= size.width() && size.width() <= row.toWidth())
                .findFirst();
    }

    /** The row, as a look-up names it. */
    public Text row() {
        return Text.of("{} {}", species, grade);
    }
}
