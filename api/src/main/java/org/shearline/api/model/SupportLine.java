package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The line of walls under one support of a diaphragm, and the collector that runs over them. */
@AutoValue
public abstract class SupportLine {
    SupportLine() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_SupportLine.Builder();
    }

    /** The shear walls, which share the reaction by length. */
    public abstract List<SupportWall> walls();

    /** The axial capacity of the collector, splices included, at the level of the design method. */
    public abstract Optional<Quantity> collectorCapacity();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder walls(List<SupportWall> walls);

        public abstract Builder collectorCapacity(Quantity collectorCapacity);

        abstract List<SupportWall> walls();

        abstract SupportLine autoBuild();

        public final SupportLine build() {
            return walls(List.copyOf(walls())).autoBuild();
        }
    }
}
