package org.shearline.engine.rules.tables;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shearline.api.calc.Confidence;
import org.shearline.api.model.Labeled;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;

/** One line of a design table, while it is being turned into a typed record. */
public final class Row {
    private final List<String> heading;
    private final List<String> cells;

    Row(List<String> heading, List<String> cells) {
        this.heading = heading;
        this.cells = cells;
    }

    public String text(String column) {
        return cells.get(heading.indexOf(column));
    }

    /** A cell that lists several spellings, the first of which is the one to print. */
    public List<String> spellings(String column) {
        return Splitter.on('|').splitToList(text(column));
    }

    public double number(String column) {
        return Double.parseDouble(text(column));
    }

    public boolean yes(String column) {
        return text(column).equals("yes");
    }

    public Quantity quantity(String column, Unit unit) {
        return Quantity.of(number(column), unit);
    }

    public Optional<Quantity> optional(String column, Unit unit) {
        return text(column).isEmpty() ? Optional.empty() : Optional.of(quantity(column, unit));
    }

    public <E extends Labeled> E choice(String column, E[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.label().equals(text(column)))
                .findFirst()
                .orElseThrow();
    }

    public Confidence confidence(String column) {
        return switch (text(column)) {
            case "standard", "two-sources" -> Confidence.CONFIRMED;
            case "one-source" -> Confidence.ONE_SOURCE;
            case "derived" -> Confidence.DERIVED;
            case "unconfirmed" -> Confidence.UNCONFIRMED;
            default -> throw new IllegalStateException("No such confidence label: " + text(column));
        };
    }
}
