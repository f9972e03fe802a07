package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import org.shearline.api.units.Quantity;

/** A shear wall under one support of a diaphragm. */
@AutoValue
public abstract class SupportWall {
    SupportWall() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_SupportWall.Builder();
    }

    /** From the near chord to the near end of the wall. */
    public abstract Quantity x();

    /** Its length. */
    public abstract Quantity length();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder x(Quantity x);

        public abstract Builder length(Quantity length);

        public abstract SupportWall build();
    }
}
