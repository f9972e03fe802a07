package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The joint of a stud to its plate, under wind on the wall's face. */
@AutoValue
public abstract class StudJoint {
    StudJoint() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_StudJoint.Builder();
    }

    /** Its name, which starts the id of each of its values. */
    public abstract String id();

    /** The factored wind load along the plate, from half the wall's height. */
    public abstract Optional<Quantity> windLoad();

    /** The factored wind pressure on the wall's face, in place of windLoad. */
    public abstract Optional<Quantity> windPressure();

    /** The wall's height, which goes with windPressure. */
    public abstract Optional<Quantity> wallHeight();

    /** The spacing of the studs. */
    public abstract Quantity studSpacing();

    /** Four toe-nails, or two nails through the plate. */
    public abstract StudNailing nailing();

    /** The length of the common nails: 3.25, 3.5 or 4 in. */
    public abstract Quantity nailLength();

    /** The species group of the lumber. */
    public abstract SpeciesGroup species();

    /** The actual width of the top plate. */
    public abstract Optional<Quantity> plateWidth();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder windLoad(Quantity windLoad);

        public abstract Builder windPressure(Quantity windPressure);

        public abstract Builder wallHeight(Quantity wallHeight);

        public abstract Builder studSpacing(Quantity studSpacing);

        public abstract Builder nailing(StudNailing nailing);

        public abstract Builder nailLength(Quantity nailLength);

        public abstract Builder species(SpeciesGroup species);

        public abstract Builder plateWidth(Quantity plateWidth);

        public abstract StudJoint build();
    }
}
