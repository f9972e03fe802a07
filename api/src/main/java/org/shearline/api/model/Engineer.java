package org.shearline.api.model;

import com.google.auto.value.AutoValue;

/** An engineer who may seal a report. */
@AutoValue
public abstract class Engineer {
    Engineer() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Engineer.Builder();
    }

    /** The name, as on the seal. */
    public abstract String name();

    /** The license, such as its state and number. */
    public abstract String license();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder name(String name);

        public abstract Builder license(String license);

        public abstract Engineer build();
    }
}
