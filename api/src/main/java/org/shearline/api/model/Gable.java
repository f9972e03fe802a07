package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A rectangular house with equal stories and a gable roof whose ridge runs along x. One corner is at the origin. */
@AutoValue
public abstract class Gable {
    Gable() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Gable.Builder();
    }

    /** Its size across the ridge, along y. */
    public abstract Quantity span();

    /** Its size along the ridge, along x. */
    public abstract Quantity length();

    /** The number of stories. The levels are floor2, floor3 and so on, and roof. */
    public abstract int stories();

    /** The height of each story. */
    public abstract Quantity storyHeight();

    /** The roof's rise over its run. */
    public abstract double slope();

    /** The snow load on the roof's plan area. */
    public abstract Optional<Quantity> snow();

    /** The roof's dead load on its plan area. */
    public abstract Quantity roofDead();

    /** The weight of the exterior walls for each unit of their area. */
    public abstract Quantity wallDead();

    /** Each floor's dead load, with its partitions. Needed above one story. */
    public abstract Optional<Quantity> floorDead();

    /** How the diaphragm of every level shares force; flexible if not given. */
    public abstract Optional<DiaphragmBehavior> diaphragmBehavior();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder span(Quantity span);

        public abstract Builder length(Quantity length);

        public abstract Builder stories(int stories);

        public abstract Builder storyHeight(Quantity storyHeight);

        public abstract Builder slope(double slope);

        public abstract Builder snow(Quantity snow);

        public abstract Builder roofDead(Quantity roofDead);

        public abstract Builder wallDead(Quantity wallDead);

        public abstract Builder floorDead(Quantity floorDead);

        public abstract Builder diaphragmBehavior(DiaphragmBehavior diaphragmBehavior);

        public abstract Gable build();
    }
}
