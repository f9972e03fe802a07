package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The wind or seismic load along a diaphragm. */
@AutoValue
public abstract class DiaphragmLoad {
    DiaphragmLoad() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_DiaphragmLoad.Builder();
    }

    /** The load on each unit of span. */
    public abstract Quantity lineLoad();

    /** The level at which it is given. */
    public abstract LoadLevel level();

    /** A force at the free edge of a cantilever, besides the line load. */
    public abstract Optional<Quantity> tipLoad();

    /** The redundancy factor, for a seismic load; 1 if not given. */
    public abstract Optional<Double> rho();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder lineLoad(Quantity lineLoad);

        public abstract Builder level(LoadLevel level);

        public abstract Builder tipLoad(Quantity tipLoad);

        public abstract Builder rho(double rho);

        public abstract DiaphragmLoad build();
    }
}
