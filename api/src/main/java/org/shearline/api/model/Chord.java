package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The chord along each edge of a diaphragm. */
@AutoValue
public abstract class Chord {
    Chord() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Chord.Builder();
    }

    /** The area of its cross-section. */
    public abstract Optional<Quantity> area();

    /** Its modulus of elasticity E. */
    public abstract Optional<Quantity> e();

    /** Its axial capacity, at the level of the design method. */
    public abstract Optional<Quantity> capacity();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder area(Quantity area);

        public abstract Builder e(Quantity e);

        public abstract Builder capacity(Quantity capacity);

        public abstract Chord build();
    }
}
