package org.shearline.api.calc;

import java.util.Optional;

/**
 * Something in a section: a {@link Given}, {@link Step}, {@link Check}, {@link Note}, {@link Table}, {@link Figure} or
 * {@link Section}. Later releases may add kinds, so code that walks items must let unknown ones pass.
 */
public abstract class Item {
    Item() {}

    /** The reference that it cites, if it cites one. */
    public final Optional<Reference> cited() {
        if (this instanceof Step step) {
            return Optional.of(step.reference());
        }
        if (this instanceof Check check) {
            return Optional.of(check.reference());
        }
        if (this instanceof Given given) {
            return given.reference();
        }
        return this instanceof Note note ? note.reference() : Optional.empty();
    }
}
