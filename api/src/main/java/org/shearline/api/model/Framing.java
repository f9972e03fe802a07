package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The studs and plates of a wall. */
@AutoValue
public abstract class Framing {
    Framing() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Framing.Builder().green(false);
    }

    /** The species group, by name or by its usual short form such as DF-L. */
    public abstract Optional<String> species();

    /** The specific gravity G, in place of the species'. */
    public abstract Optional<Double> g();

    /** The stud spacing. */
    public abstract Quantity studSpacing();

    /** Whether the moisture content is above 19% when the wall is built. */
    public abstract boolean green();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder species(String species);

        public abstract Builder g(double g);

        public abstract Builder studSpacing(Quantity studSpacing);

        public abstract Builder green(boolean green);

        public abstract Framing build();
    }
}
