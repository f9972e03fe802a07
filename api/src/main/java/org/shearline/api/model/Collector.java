package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import org.shearline.api.units.Quantity;

/** The member that collects shear along the top of a wall. */
@AutoValue
public abstract class Collector {
    Collector() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Collector.Builder();
    }

    /** Its axial capacity, splices included, at the level of the design method. */
    public abstract Quantity capacity();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder capacity(Quantity capacity);

        public abstract Collector build();
    }
}
