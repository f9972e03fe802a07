package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A hold-down that automatic design may choose. */
@AutoValue
public abstract class CatalogHoldDown {
    CatalogHoldDown() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_CatalogHoldDown.Builder();
    }

    /** What the schedule calls it. */
    public abstract String name();

    /** Its capacity, at the level of the design method. */
    public abstract Optional<Quantity> capacity();

    /** Its published allowable load, in place of a capacity. */
    public abstract Optional<Quantity> allowable();

    /** Its movement at that capacity or allowable load. */
    public abstract Optional<Quantity> deflection();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder name(String name);

        public abstract Builder capacity(Quantity capacity);

        public abstract Builder allowable(Quantity allowable);

        public abstract Builder deflection(Quantity deflection);

        public abstract CatalogHoldDown build();
    }
}
