package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import org.shearline.api.units.Quantity;

/** A door or window. An unsheathed area above or below it counts as part of it. */
@AutoValue
public abstract class Opening {
    Opening() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Opening.Builder();
    }

    /** From the wall's left end to the opening's left edge. */
    public abstract Quantity x();

    /** The width. */
    public abstract Quantity width();

    /** From the bottom of the wall to the bottom of the opening. */
    public abstract Quantity sill();

    /** The clear height. */
    public abstract Quantity height();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder x(Quantity x);

        public abstract Builder width(Quantity width);

        public abstract Builder sill(Quantity sill);

        public abstract Builder height(Quantity height);

        public abstract Opening build();
    }
}
