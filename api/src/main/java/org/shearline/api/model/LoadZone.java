package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/**
 * A part of a level with area loads of its own. A load that it does not give is the level's.
 *
 * @since 1.1
 */
@AutoValue
public abstract class LoadZone {
    LoadZone() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_LoadZone.Builder();
    }

    /** Its corners, in order. */
    public abstract List<PlanPoint> outline();

    /** The dead load on each unit of its plan area. */
    public abstract Optional<Quantity> dead();

    /** The weight of partitions on each unit of its plan area. */
    public abstract Optional<Quantity> partitions();

    /** The storage live load on each unit of its plan area. */
    public abstract Optional<Quantity> storage();

    /** The flat roof snow load on each unit of its plan area. */
    public abstract Optional<Quantity> snow();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder outline(List<PlanPoint> outline);

        public abstract Builder dead(Quantity dead);

        public abstract Builder partitions(Quantity partitions);

        public abstract Builder storage(Quantity storage);

        public abstract Builder snow(Quantity snow);

        abstract List<PlanPoint> outline();

        abstract LoadZone autoBuild();

        public final LoadZone build() {
            return outline(List.copyOf(outline())).autoBuild();
        }
    }
}
