package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** Wall sheathing that carries uplift across a floor. */
@AutoValue
public abstract class SheathingUplift {
    SheathingUplift() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_SheathingUplift.Builder();
    }

    /** Its name, which starts the id of each of its values. */
    public abstract String id();

    /** The factored uplift along the wall. */
    public abstract Quantity uplift();

    /** The length of the common nails: 2, 2.5 or 3 in. */
    public abstract Quantity nailLength();

    /** The spacing of the nails in the rim joist; at most 150 mm. */
    public abstract Quantity nailSpacing();

    /** The species group of the lumber. */
    public abstract SpeciesGroup species();

    /** How far each story's sheathing laps the rim joist or blocking. */
    public abstract Optional<Quantity> overlap();

    /** The gap between the upper and lower panels. */
    public abstract Optional<Quantity> gap();

    /** The thickness of the lumber rim joist. */
    public abstract Optional<Quantity> rimThickness();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder uplift(Quantity uplift);

        public abstract Builder nailLength(Quantity nailLength);

        public abstract Builder nailSpacing(Quantity nailSpacing);

        public abstract Builder species(SpeciesGroup species);

        public abstract Builder overlap(Quantity overlap);

        public abstract Builder gap(Quantity gap);

        public abstract Builder rimThickness(Quantity rimThickness);

        public abstract SheathingUplift build();
    }
}
