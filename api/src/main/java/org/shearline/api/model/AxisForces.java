package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import org.shearline.api.units.Quantity;

/** A force in each direction of the plan. They are separate cases. */
@AutoValue
public abstract class AxisForces {
    AxisForces() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_AxisForces.Builder();
    }

    /** The same force in both directions. */
    public static AxisForces of(Quantity force) {
        return builder().x(force).y(force).build();
    }

    /** The force in one direction. */
    public final Quantity along(Axis axis) {
        return axis == Axis.X ? x() : y();
    }

    /** The force along the x axis. */
    public abstract Quantity x();

    /** The force along the y axis. */
    public abstract Quantity y();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder x(Quantity x);

        public abstract Builder y(Quantity y);

        public abstract AxisForces build();
    }
}
