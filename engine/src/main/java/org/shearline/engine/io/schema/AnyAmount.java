package org.shearline.engine.io.schema;

import java.util.List;
import org.shearline.api.units.Quantity;

/** A number with any unit or none, for a value whose kind is known only once it is used. */
final class AnyAmount extends Single<Quantity> {
    static final AnyAmount ANY_AMOUNT = new AnyAmount();

    private static final double LEAST = 1e-6;
    private static final double MOST = 1e9;

    private AnyAmount() {}

    @Override
    public String wanted() {
        return "a number, with its unit if it has one";
    }

    @Override
    Quantity parse(Node.Scalar typed) throws BadValue {
        return Quantities.parse(typed.text(), wanted());
    }

    @Override
    void require(Quantity value) throws BadValue {
        double size = Math.abs(value.value());
        if (size > MOST || (size != 0 && size < LEAST)) {
            throw new BadValue("is " + Amount.shown(value) + ", but must be 0, or from " + Quantity.number(LEAST)
                    + " to " + Quantity.number(MOST) + " in size");
        }
    }

    @Override
    public Quantity standIn() {
        return Quantity.number(1);
    }

    @Override
    public Node write(Quantity value) {
        return Node.Scalar.text(value.toString());
    }

    @Override
    public List<Node.Entry> describe() {
        return List.of(types("string", "number"));
    }
}
