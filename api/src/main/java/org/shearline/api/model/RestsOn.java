package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** Where a wall stands on the wall below. */
@AutoValue
public abstract class RestsOn {
    RestsOn() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_RestsOn.Builder();
    }

    /** The id of the wall below. */
    public abstract String wall();

    /** Where this wall's left end is, from the left end of the wall below. It may be negative. */
    public abstract Quantity x();

    /** The depth of the floor between the two; none, with a warning, if not given. */
    public abstract Optional<Quantity> floorDepth();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder wall(String wall);

        public abstract Builder x(Quantity x);

        public abstract Builder floorDepth(Quantity floorDepth);

        public abstract RestsOn build();
    }
}
