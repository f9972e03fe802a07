package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The wind or seismic shear in a wall. */
@AutoValue
public abstract class LateralLoad {
    LateralLoad() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_LateralLoad.Builder();
    }

    /** A shear at the given level. */
    public static LateralLoad of(Quantity shear, LoadLevel level) {
        return builder().shear(shear).level(level).build();
    }

    /** The whole shear in the wall, with that of the stories above. */
    public abstract Quantity shear();

    /** The level at which the shear is given. */
    public abstract LoadLevel level();

    /** The redundancy factor, for a seismic load; 1 if not given. */
    public abstract Optional<Double> rho();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder shear(Quantity shear);

        public abstract Builder level(LoadLevel level);

        public abstract Builder rho(double rho);

        public abstract LateralLoad build();
    }
}
