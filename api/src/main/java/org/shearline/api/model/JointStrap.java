package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import org.shearline.api.units.Quantity;

/** A steel strap across the joint of a wall's plate to the floor framing. */
@AutoValue
public abstract class JointStrap {
    JointStrap() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_JointStrap.Builder();
    }

    /** Its width. */
    public abstract Quantity width();

    /** The thickness of its steel. */
    public abstract Quantity thickness();

    /** The spacing of the straps along the wall. */
    public abstract Quantity spacing();

    /** The number of nails at each end. */
    public abstract int nails();

    /** The diameter of those nails. */
    public abstract Quantity nailDiameter();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder width(Quantity width);

        public abstract Builder thickness(Quantity thickness);

        public abstract Builder spacing(Quantity spacing);

        public abstract Builder nails(int nails);

        public abstract Builder nailDiameter(Quantity nailDiameter);

        public abstract JointStrap build();
    }
}
