package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The sheathing on one face of a wall. */
@AutoValue
public abstract class Face {
    Face() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Face.Builder()
                .blocked(true)
                .acrossStuds(false)
                .overGypsum(false)
                .adhesive(false);
    }

    /** What it is made of. */
    public abstract Material material();

    /** The grade, for OSB and plywood. */
    public abstract Optional<PanelGrade> grade();

    /** The nominal thickness, for all but lumber. */
    public abstract Optional<Quantity> thickness();

    /** The fastener, such as 8d, 5d cooler or No. 6 screw. */
    public abstract Optional<String> nail();

    /** The fastener spacing at panel edges, for all but lumber. */
    public abstract Optional<Quantity> edgeSpacing();

    /** The fastener spacing at intermediate studs. */
    public abstract Optional<Quantity> fieldSpacing();

    /** Whether every panel edge is on framing or blocking. */
    public abstract boolean blocked();

    /** Whether the long side of the panels crosses the studs. */
    public abstract boolean acrossStuds();

    /** Whether the panels are applied over gypsum board. */
    public abstract boolean overGypsum();

    /** Whether the sheathing is also glued. */
    public abstract boolean adhesive();

    /** The number of plies in plywood; three if not given. */
    public abstract Optional<Integer> plies();

    /** The nominal width of lumber boards; 6 in if not given. */
    public abstract Optional<Quantity> boardWidth();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder material(Material material);

        public abstract Builder grade(PanelGrade grade);

        public abstract Builder thickness(Quantity thickness);

        public abstract Builder nail(String nail);

        public abstract Builder edgeSpacing(Quantity edgeSpacing);

        public abstract Builder fieldSpacing(Quantity fieldSpacing);

        public abstract Builder blocked(boolean blocked);

        public abstract Builder acrossStuds(boolean acrossStuds);

        public abstract Builder overGypsum(boolean overGypsum);

        public abstract Builder adhesive(boolean adhesive);

        public abstract Builder plies(int plies);

        public abstract Builder boardWidth(Quantity boardWidth);

        public abstract Face build();
    }
}
