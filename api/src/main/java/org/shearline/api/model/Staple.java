package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A staple that is driven in place of a common nail. */
@AutoValue
public abstract class Staple {
    Staple() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Staple.Builder();
    }

    /** The common nail that it stands for. */
    public abstract String replaces();

    /** The gauge of its wire. */
    public abstract Optional<Integer> gauge();

    /** The width of its crown. */
    public abstract Optional<Quantity> crownWidth();

    /** How far it enters the framing. */
    public abstract Optional<Quantity> penetration();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder replaces(String replaces);

        public abstract Builder gauge(int gauge);

        public abstract Builder crownWidth(Quantity crownWidth);

        public abstract Builder penetration(Quantity penetration);

        public abstract Staple build();
    }
}
