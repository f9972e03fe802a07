package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A building that is tested against the limits of conventional light-frame construction. */
@AutoValue
public abstract class Conventional {
    Conventional() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Conventional.Builder();
    }

    /** Its stories, from the lowest up. */
    public abstract List<BracedStory> stories();

    /** Whether it is a detached one- or two-family dwelling. */
    public abstract Optional<Boolean> dwelling();

    /** Whether it has concrete or masonry walls above the basement, other than veneer. */
    public abstract Optional<Boolean> masonryWalls();

    /** The height of its tallest cripple wall; 0 ft for none. */
    public abstract Optional<Quantity> crippleWallHeight();

    /** How far the lowest story's exterior panels are out of plane with the foundation; 0 ft for none. */
    public abstract Optional<Quantity> foundationOffset();

    /** Whether a panel of the lowest story ends over an opening in a foundation or cripple wall. */
    public abstract Optional<Boolean> overFoundationOpening();

    /** The greatest difference in height between the braced walls that run from the foundation to a floor. */
    public abstract Optional<Quantity> wallHeightVariation();

    /** The greatest vertical offset within a floor. */
    public abstract Optional<FloorStep> floorStep();

    /** Whether its floors and roof are blocked, as category E needs. */
    public abstract Optional<Boolean> blockedDiaphragms();

    /** Whether structural panels lie directly on the framing, as category E needs. */
    public abstract Optional<Boolean> panelsOnFraming();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder stories(List<BracedStory> stories);

        abstract List<BracedStory> stories();

        public abstract Builder dwelling(boolean dwelling);

        public abstract Builder masonryWalls(boolean masonryWalls);

        public abstract Builder crippleWallHeight(Quantity crippleWallHeight);

        public abstract Builder foundationOffset(Quantity foundationOffset);

        public abstract Builder overFoundationOpening(boolean overFoundationOpening);

        public abstract Builder wallHeightVariation(Quantity wallHeightVariation);

        public abstract Builder floorStep(FloorStep floorStep);

        public abstract Builder blockedDiaphragms(boolean blockedDiaphragms);

        public abstract Builder panelsOnFraming(boolean panelsOnFraming);

        abstract Conventional autoBuild();

        public final Conventional build() {
            stories(List.copyOf(stories()));
            return autoBuild();
        }
    }
}
