package org.shearline.engine.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A stretch along a wall, measured from its left end. */
public record Span(Quantity left, Quantity right) {
    public Quantity length() {
        return right.minus(left);
    }

    /** Whether a place is within the stretch or at one of its ends. */
    public boolean holds(Quantity x) {
        return !left.exceeds(x) && !x.exceeds(right);
    }

    public Quantity middle() {
        return left.plus(right).times(0.5);
    }

    /** The part that the two have in common, if it has any length. */
    public Optional<Span> overlap(Span other) {
        Quantity from = left.exceeds(other.left) ? left : other.left;
        Quantity to = right.exceeds(other.right) ? other.right : right;
        return to.exceeds(from) ? Optional.of(new Span(from, to)) : Optional.empty();
    }

    /** What is left of this stretch without the others, which must run from left to right. */
    public List<Span> without(List<Span> others) {
        List<Span> rest = new ArrayList<>();
        Quantity from = left;
        for (Span other : others) {
            overlap(new Span(from, other.left)).ifPresent(rest::add);
            from = other.right.exceeds(from) ? other.right : from;
        }
        overlap(new Span(from, right)).ifPresent(rest::add);
        return rest;
    }
}
