package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A wall construction: framing with one or two faces, or a given design shear. */
@AutoValue
public abstract class Assembly {
    Assembly() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Assembly.Builder().faces(List.of());
    }

    /** The name that walls use for it. */
    public abstract String id();

    /** The studs and plates. */
    public abstract Optional<Framing> framing();

    /** The sheathing on one or both faces. */
    public abstract List<Face> faces();

    /** The unit shear capacity, in place of faces. */
    public abstract Optional<DesignShear> designShear();

    /** The apparent shear stiffness Ga that goes with a given design shear. */
    public abstract Optional<Quantity> ga();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder framing(Framing framing);

        public abstract Builder faces(List<Face> faces);

        public abstract Builder designShear(DesignShear designShear);

        public abstract Builder ga(Quantity ga);

        abstract List<Face> faces();

        abstract Assembly autoBuild();

        public final Assembly build() {
            return faces(List.copyOf(faces())).autoBuild();
        }
    }
}
