package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A story of conventional construction, with the floor or roof that it holds up. */
@AutoValue
public abstract class BracedStory {
    BracedStory() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_BracedStory.Builder();
    }

    /** Its mark, which has no dot. */
    public abstract String id();

    /** The height of its studs. */
    public abstract Optional<Quantity> height();

    /** The corners, in order, of the floor or roof that it holds up, with eaves and porches. */
    public abstract List<PlanPoint> outline();

    /** The openings in that floor or roof; [] for none. */
    public abstract Optional<List<FloorOpening>> openings();

    /** Its braced wall lines. */
    public abstract List<BracedLine> lines();

    /** The joists under it, where its exterior panels are out of plane with what is below. */
    public abstract Optional<OffsetFraming> offsetFraming();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder height(Quantity height);

        public abstract Builder outline(List<PlanPoint> outline);

        abstract List<PlanPoint> outline();

        public abstract Builder openings(List<FloorOpening> openings);

        abstract Optional<List<FloorOpening>> openings();

        public abstract Builder lines(List<BracedLine> lines);

        abstract List<BracedLine> lines();

        public abstract Builder offsetFraming(OffsetFraming offsetFraming);

        abstract BracedStory autoBuild();

        public final BracedStory build() {
            outline(List.copyOf(outline()));
            openings().map(List::copyOf).ifPresent(this::openings);
            lines(List.copyOf(lines()));
            return autoBuild();
        }
    }
}
