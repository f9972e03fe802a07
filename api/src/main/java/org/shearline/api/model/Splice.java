package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A splice in both chords of a diaphragm. */
@AutoValue
public abstract class Splice {
    Splice() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Splice.Builder();
    }

    /** From the left support, or from the support of a cantilever. */
    public abstract Quantity x();

    /** Its slip in one chord. */
    public abstract Quantity slip();

    /** Its axial capacity, at the level of the design method. */
    public abstract Optional<Quantity> capacity();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder x(Quantity x);

        public abstract Builder slip(Quantity slip);

        public abstract Builder capacity(Quantity capacity);

        public abstract Splice build();
    }
}
