package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The joint of an exterior braced wall's plate to the floor framing. */
@AutoValue
public abstract class PlateJoint {
    PlateJoint() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_PlateJoint.Builder();
    }

    /** Its name, which starts the id of each of its values. */
    public abstract String id();

    /** The plate that meets the floor framing: bottom for Detail A, top for Detail B. */
    public abstract WallPlate plate();

    /** The spacing of the bottom plate's nails, or of the toe-nails in the top plate, counting those of added blocking. */
    public abstract Optional<Quantity> nailSpacing();

    /** The length of the toe-nails in the top plate. */
    public abstract Optional<Quantity> nailLength();

    /** What makes up for the nailing: sheathing or strap at the bottom; strap, blocking or connector at the top. */
    public abstract Optional<Reinforcement> reinforcement();

    /** The gap for shrinkage, where sheathing reinforces the joint. */
    public abstract Optional<Quantity> gap();

    /** The steel straps, where they reinforce the joint. */
    public abstract Optional<JointStrap> strap();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder plate(WallPlate plate);

        public abstract Builder nailSpacing(Quantity nailSpacing);

        public abstract Builder nailLength(Quantity nailLength);

        public abstract Builder reinforcement(Reinforcement reinforcement);

        public abstract Builder gap(Quantity gap);

        public abstract Builder strap(JointStrap strap);

        public abstract PlateJoint build();
    }
}
