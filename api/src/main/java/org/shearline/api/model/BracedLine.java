package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;

/** A braced wall line of one story. */
@AutoValue
public abstract class BracedLine {
    BracedLine() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_BracedLine.Builder();
    }

    /** Its mark within the story. */
    public abstract String id();

    /** Its start in plan. */
    public abstract PlanPoint from();

    /** Its end in plan. */
    public abstract PlanPoint to();

    /** What its panels are sheathed with. */
    public abstract Optional<Bracing> bracing();

    /** Its braced panels. */
    public abstract Optional<List<BracedPanel>> panels();

    /** Its doors and windows, which matter under the panels of the story above. */
    public abstract Optional<List<LineOpening>> openings();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder from(PlanPoint from);

        public abstract Builder to(PlanPoint to);

        public abstract Builder bracing(Bracing bracing);

        public abstract Builder panels(List<BracedPanel> panels);

        abstract Optional<List<BracedPanel>> panels();

        public abstract Builder openings(List<LineOpening> openings);

        abstract Optional<List<LineOpening>> openings();

        abstract BracedLine autoBuild();

        public final BracedLine build() {
            panels().map(List::copyOf).ifPresent(this::panels);
            openings().map(List::copyOf).ifPresent(this::openings);
            return autoBuild();
        }
    }
}
