package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;

/** Values for the drift check. Those not given come from the load standard and the risk category. */
@AutoValue
public abstract class Drift {
    Drift() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Drift.Builder();
    }

    /** The deflection amplification factor Cd. */
    public abstract Optional<Double> cd();

    /** The seismic importance factor Ie. */
    public abstract Optional<Double> ie();

    /** The allowable seismic drift over the story height, such as 0.02. */
    public abstract Optional<Double> limit();

    /** The allowable wind deflection over the story height. Without one it is not checked. */
    public abstract Optional<Double> windLimit();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder cd(double cd);

        public abstract Builder ie(double ie);

        public abstract Builder limit(double limit);

        public abstract Builder windLimit(double windLimit);

        public abstract Drift build();
    }
}
