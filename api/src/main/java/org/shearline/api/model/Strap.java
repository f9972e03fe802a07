package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A steel strap. */
@AutoValue
public abstract class Strap {
    Strap() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Strap.Builder();
    }

    /** What the schedule calls it. */
    public abstract Optional<String> name();

    /** The capacity of one strap, at the level of the design method. */
    public abstract Optional<Quantity> capacity();

    /** The spacing of uplift straps; the stud spacing if not given. */
    public abstract Optional<Quantity> spacing();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder name(String name);

        public abstract Builder capacity(Quantity capacity);

        public abstract Builder spacing(Quantity spacing);

        public abstract Strap build();
    }
}
