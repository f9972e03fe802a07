package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;

/** Details that are checked by the tables of the CWC guide. */
@AutoValue
public abstract class WallDetails {
    WallDetails() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_WallDetails.Builder()
                .sheathingUplift(List.of())
                .studJoints(List.of())
                .plateJoints(List.of());
    }

    /** Wall sheathing that carries uplift across a floor. */
    public abstract List<SheathingUplift> sheathingUplift();

    /** Joints of studs to plates, under wind on the face of a wall. */
    public abstract List<StudJoint> studJoints();

    /** Joints of exterior braced walls to the floor framing. */
    public abstract List<PlateJoint> plateJoints();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder sheathingUplift(List<SheathingUplift> sheathingUplift);

        public abstract Builder studJoints(List<StudJoint> studJoints);

        public abstract Builder plateJoints(List<PlateJoint> plateJoints);

        abstract List<SheathingUplift> sheathingUplift();

        abstract List<StudJoint> studJoints();

        abstract List<PlateJoint> plateJoints();

        abstract WallDetails autoBuild();

        public final WallDetails build() {
            return sheathingUplift(List.copyOf(sheathingUplift()))
                    .studJoints(List.copyOf(studJoints()))
                    .plateJoints(List.copyOf(plateJoints()))
                    .autoBuild();
        }
    }
}
