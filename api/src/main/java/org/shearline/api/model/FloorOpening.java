package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;

/** An opening in a floor or roof. */
@AutoValue
public abstract class FloorOpening {
    FloorOpening() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_FloorOpening.Builder();
    }

    /** Its corners, in order. */
    public abstract List<PlanPoint> outline();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder outline(List<PlanPoint> outline);

        abstract List<PlanPoint> outline();

        abstract FloorOpening autoBuild();

        public final FloorOpening build() {
            outline(List.copyOf(outline()));
            return autoBuild();
        }
    }
}
