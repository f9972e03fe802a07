package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The post at each end of a wall or segment: lumber by size and grade, or an area and modulus for deflection. */
@AutoValue
public abstract class EndPost {
    EndPost() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_EndPost.Builder();
    }

    /** The nominal size of one ply, such as 2x4. The second number is the size through the wall. */
    public abstract Optional<String> size();

    /** The number of plies; one if not given. */
    public abstract Optional<Integer> plies();

    /** The species group. */
    public abstract Optional<String> species();

    /** The grade, such as No. 2. */
    public abstract Optional<String> grade();

    /** The cross-section's area, in place of a size. */
    public abstract Optional<Quantity> area();

    /** The modulus of elasticity E, in place of a species and grade. */
    public abstract Optional<Quantity> e();

    /** The area left at the hold-down's holes; the whole area if not given. */
    public abstract Optional<Quantity> netArea();

    /** The length that can buckle; the wall's height less 4.5 in if not given. */
    public abstract Optional<Quantity> unbracedLength();

    /** The length of wall whose gravity load it takes; half a stud space, or 8 in, if not given. */
    public abstract Optional<Quantity> tributary();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder size(String size);

        public abstract Builder plies(int plies);

        public abstract Builder species(String species);

        public abstract Builder grade(String grade);

        public abstract Builder area(Quantity area);

        public abstract Builder e(Quantity e);

        public abstract Builder netArea(Quantity netArea);

        public abstract Builder unbracedLength(Quantity unbracedLength);

        public abstract Builder tributary(Quantity tributary);

        public abstract EndPost build();
    }
}
