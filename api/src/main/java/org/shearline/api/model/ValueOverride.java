package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A value that replaces one that would be looked up. The report marks it. */
@AutoValue
public abstract class ValueOverride {
    ValueOverride() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_ValueOverride.Builder();
    }

    /** The id of the value, as the results give it. */
    public abstract String id();

    /** The value to use. */
    public abstract Quantity value();

    /** Where it comes from. */
    public abstract Optional<String> reason();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder value(Quantity value);

        public abstract Builder reason(String reason);

        public abstract ValueOverride build();
    }
}
