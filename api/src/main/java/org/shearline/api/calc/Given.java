package org.shearline.api.calc;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import java.util.function.Supplier;
import org.shearline.api.math.Variable;

/** A value that is stated and not worked out by a formula. */
@AutoValue
public abstract class Given extends Item {
    Given() {}

    static Given of(
            String id, String title, Variable variable, Origin origin, Optional<Reference> reference, Text detail) {
        return new AutoValue_Given(id, title, variable, origin, reference, detail, Optional.empty());
    }

    static Given lookedUp(
            String id, String title, Variable variable, Reference table, Text row, Supplier<Excerpt> excerpt) {
        return new AutoValue_Given(id, title, variable, Origin.LOOKUP, Optional.of(table), row, Optional.of(excerpt));
    }

    /** Where a stated value comes from. Later releases may add constants. */
    public enum Origin {
        /** The model gives it. */
        MODEL,
        /** The model is silent, so it is assumed. */
        DEFAULT,
        /** It is looked up in a table or clause. */
        LOOKUP,
        /** The model replaces a value that would be looked up. */
        OVERRIDE,
        /** It is found by iteration; the steps that follow prove it. */
        SOLVED,
        /** It is a result from elsewhere in the calculation. */
        CARRIED
    }

    /** The value's id. */
    public abstract String id();

    /** What it is, in words. */
    public abstract String title();

    /** Its symbol and value. */
    public abstract Variable variable();

    /** Where it comes from. */
    public abstract Origin origin();

    /** The table or clause, if there is one. */
    public abstract Optional<Reference> reference();

    /** The table's row and notes, the value that was overridden, or the place that it is carried from. May be empty. */
    public abstract Text detail();

    abstract Optional<Supplier<Excerpt>> excerptMaker();

    /** The part of the table that a look-up was made in, if the calculator gives it. Each call builds it anew. */
    public final Optional<Excerpt> excerpt() {
        return excerptMaker().map(Supplier::get);
    }
}
