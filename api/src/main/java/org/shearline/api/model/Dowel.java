package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A nail or bolt. */
@AutoValue
public abstract class Dowel {
    Dowel() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Dowel.Builder();
    }

    /** Which of the two it is. */
    public abstract DowelType type();

    /** The shank diameter. */
    public abstract Quantity diameter();

    /** The length, for a nail. */
    public abstract Optional<Quantity> length();

    /** The bending yield strength Fyb, in place of the usual one for the diameter. */
    public abstract Optional<Quantity> fyb();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder type(DowelType type);

        public abstract Builder diameter(Quantity diameter);

        public abstract Builder length(Quantity length);

        public abstract Builder fyb(Quantity fyb);

        public abstract Dowel build();
    }
}
