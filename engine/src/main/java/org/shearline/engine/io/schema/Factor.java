package org.shearline.engine.io.schema;

import java.util.List;
import java.util.function.UnaryOperator;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;

/** A number without a unit. */
final class Factor extends Single<Double> {
    /** A spectral acceleration, which may be followed by its g. */
    static final Factor ACCELERATION = new Factor(0, 10, "", text -> text.replaceFirst("(?<=[\\d\\h])[gG]$", ""));

    /** A drift over the story height. */
    static final Factor DRIFT =
            new Factor(0.0001, 0.2, ", such as 0.02 or 1/400", text -> text.replaceFirst("^[hHL]\\h*/\\h*", "1/"));

    /** The specific gravity of wood. */
    static final Factor SPECIFIC_GRAVITY = from(0.3, 0.75);

    private final double least;
    private final double most;
    private final String example;
    private final UnaryOperator<String> plain;

    private Factor(double least, double most, String example, UnaryOperator<String> plain) {
        this.least = least;
        this.most = most;
        this.example = example;
        this.plain = plain;
    }

    static Factor from(double least, double most) {
        return new Factor(least, most, "", UnaryOperator.identity());
    }

    @Override
    public String wanted() {
        return "a number from " + Quantity.number(least) + " to " + Quantity.number(most) + example;
    }

    @Override
    Double parse(Node.Scalar typed) throws BadValue {
        Quantity number = Quantities.parse(plain.apply(typed.text().strip()), wanted());
        if (number.unit() != Unit.NONE) {
            throw new BadValue("takes no unit; give " + wanted());
        }
        return number.value();
    }

    @Override
    void require(Double value) throws BadValue {
        if (!(value >= least && value <= most)) {
            String shown = Double.isFinite(value) ? Amount.shown(Quantity.number(value)) : value.toString();
            throw new BadValue("is " + shown + ", but must be " + wanted());
        }
    }

    @Override
    public Double standIn() {
        return least;
    }

    @Override
    public Node write(Double value) {
        return Node.Scalar.of(Quantity.number(value).toString(), Node.Scalar.Type.NUMBER);
    }

    @Override
    public List<Node.Entry> describe() {
        return List.of(types("number", "string"), Node.Entry.of("minimum", least), Node.Entry.of("maximum", most));
    }
}
