package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import org.shearline.api.units.Quantity;

/**
 * A weight at one place on a level, which adds to its seismic weight.
 *
 * @since 1.1
 */
@AutoValue
public abstract class PointWeight {
    PointWeight() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_PointWeight.Builder();
    }

    /** Its place in plan. */
    public abstract PlanPoint at();

    /** Its weight. */
    public abstract Quantity weight();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder at(PlanPoint at);

        public abstract Builder weight(Quantity weight);

        public abstract PointWeight build();
    }
}
