package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A given unit shear capacity, already factored for the design method. */
@AutoValue
public abstract class DesignShear {
    DesignShear() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_DesignShear.Builder().shared(false);
    }

    /** One value for whichever load the wall meets. */
    public static DesignShear of(Quantity capacity) {
        return builder().seismic(capacity).wind(capacity).shared(true).build();
    }

    /** The capacity under one load. */
    public final Optional<Quantity> under(LoadKind load) {
        return load == LoadKind.SEISMIC ? seismic() : wind();
    }

    /** The capacity under seismic load. */
    public abstract Optional<Quantity> seismic();

    /** The capacity under wind load. */
    public abstract Optional<Quantity> wind();

    /** Whether one value was given for both loads, which draws a warning where it meets both. */
    public abstract boolean shared();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder seismic(Quantity seismic);

        public abstract Builder wind(Quantity wind);

        public abstract Builder shared(boolean shared);

        public abstract DesignShear build();
    }
}
