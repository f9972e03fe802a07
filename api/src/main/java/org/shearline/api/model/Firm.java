package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;

/** The firm that issues a report. */
@AutoValue
public abstract class Firm {
    Firm() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Firm.Builder();
    }

    /** The firm's name. */
    public abstract String name();

    /** Its address, on one or more lines. */
    public abstract Optional<String> address();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder name(String name);

        public abstract Builder address(String address);

        public abstract Firm build();
    }
}
