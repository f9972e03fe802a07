package org.shearline.engine.io.schema;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.model.PlanPoint;
import org.shearline.api.units.Quantity;

/** A place in plan, written as a list of its two coordinates. */
final class PlanPlace implements Kind<PlanPoint> {
    static final PlanPlace PLACE = new PlanPlace();

    private static final Kind<List<Quantity>> COORDINATES = ListOf.parts(Amount.POSITION, 2);

    private PlanPlace() {}

    @Override
    public String wanted() {
        return "a place such as [20 ft, 0 ft]";
    }

    @Override
    public Optional<PlanPoint> read(Node node, Place place) {
        if (!(node instanceof Node.Sequence sequence)) {
            place.expected(wanted(), node);
            return Optional.empty();
        }
        if (sequence.items().size() != 2) {
            place.fault(
                    "must be " + wanted() + ", with exactly two coordinates; put quotes around one that holds a comma");
            return Optional.empty();
        }
        return COORDINATES.read(node, place).map(both -> new PlanPoint(both.get(0), both.get(1)));
    }

    @Override
    public PlanPoint standIn() {
        return new PlanPoint(Quantity.feet(0), Quantity.feet(0));
    }

    @Override
    public void check(PlanPoint value, Place place) {
        COORDINATES.check(List.of(value.x(), value.y()), place);
    }

    @Override
    public Node write(PlanPoint value) {
        return COORDINATES.write(List.of(value.x(), value.y()));
    }

    @Override
    public List<Node.Entry> describe() {
        return Stream.concat(COORDINATES.describe().stream(), Stream.of(Node.Entry.of("minItems", 2)))
                .toList();
    }
}
