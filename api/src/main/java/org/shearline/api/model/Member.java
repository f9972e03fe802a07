package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** One of the two members of a connection. */
@AutoValue
public abstract class Member {
    Member() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Member.Builder().concrete(false);
    }

    /** The thickness, or the bolt's embedment in concrete. */
    public abstract Quantity thickness();

    /** The specific gravity G. */
    public abstract Optional<Double> g();

    /** The species group, in place of a specific gravity. */
    public abstract Optional<String> species();

    /** The angle between the load and the grain; along the grain if not given. */
    public abstract Optional<Quantity> angle();

    /** Whether the member is concrete, as under an anchor bolt. */
    public abstract boolean concrete();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder thickness(Quantity thickness);

        public abstract Builder g(double g);

        public abstract Builder species(String species);

        public abstract Builder angle(Quantity angle);

        public abstract Builder concrete(boolean concrete);

        public abstract Member build();
    }
}
