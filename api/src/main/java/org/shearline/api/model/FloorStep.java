package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The greatest vertical offset within a floor, as in a split level. */
@AutoValue
public abstract class FloorStep {
    FloorStep() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_FloorStep.Builder();
    }

    /** The height of the step; 0 ft for none. */
    public abstract Quantity height();

    /** The actual depth of the joists. */
    public abstract Optional<Quantity> joistDepth();

    /** Whether the joists of the two levels are lapped or tied together. */
    public abstract Optional<Boolean> tied();

    /** Whether the framing on both sides bears directly on the foundation. */
    public abstract Optional<Boolean> onFoundation();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder height(Quantity height);

        public abstract Builder joistDepth(Quantity joistDepth);

        public abstract Builder tied(boolean tied);

        public abstract Builder onFoundation(boolean onFoundation);

        public abstract FloorStep build();
    }
}
