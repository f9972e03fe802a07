package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A floor or roof, and the story below it. */
@AutoValue
public abstract class BuildingLevel {
    BuildingLevel() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_BuildingLevel.Builder()
                .outline(List.of())
                .diaphragm(LevelDiaphragm.builder().build());
    }

    /** The name that walls use for it, which starts the id of each of its values. */
    public abstract String id();

    /** Its height above the base. */
    public abstract Quantity elevation();

    /** The corners of its diaphragm, in order. */
    public abstract List<PlanPoint> outline();

    /** Its center of mass; the centroid of the outline if not given. */
    public abstract Optional<PlanPoint> centerOfMass();

    /** Its whole seismic weight, in place of one from area loads. */
    public abstract Optional<Quantity> weight();

    /** The dead load on each unit of its plan area. */
    public abstract Optional<Quantity> dead();

    /** The weight of partitions on each unit of its plan area. */
    public abstract Optional<Quantity> partitions();

    /** The storage live load on each unit of its plan area. */
    public abstract Optional<Quantity> storage();

    /** The flat roof snow load on each unit of its plan area. */
    public abstract Optional<Quantity> snow();

    /** Its seismic force at strength level, before rho, in place of a calculated one. */
    public abstract Optional<AxisForces> seismicForce();

    /** Its wind force at strength level, in place of a calculated one. */
    public abstract Optional<AxisForces> windForce();

    /** How its diaphragm behaves, and what it is made of. */
    public abstract LevelDiaphragm diaphragm();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder elevation(Quantity elevation);

        public abstract Builder outline(List<PlanPoint> outline);

        public abstract Builder centerOfMass(PlanPoint centerOfMass);

        public abstract Builder weight(Quantity weight);

        public abstract Builder dead(Quantity dead);

        public abstract Builder partitions(Quantity partitions);

        public abstract Builder storage(Quantity storage);

        public abstract Builder snow(Quantity snow);

        public abstract Builder seismicForce(AxisForces seismicForce);

        public abstract Builder windForce(AxisForces windForce);

        public abstract Builder diaphragm(LevelDiaphragm diaphragm);

        abstract List<PlanPoint> outline();

        abstract BuildingLevel autoBuild();

        public final BuildingLevel build() {
            return outline(List.copyOf(outline())).autoBuild();
        }
    }
}
