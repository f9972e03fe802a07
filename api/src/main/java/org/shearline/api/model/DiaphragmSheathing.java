package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** The sheathing of a diaphragm: a row of the tables, or a given design shear. */
@AutoValue
public abstract class DiaphragmSheathing {
    DiaphragmSheathing() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_DiaphragmSheathing.Builder().blocked(true).green(false);
    }

    /** What it is made of. */
    public abstract Optional<Material> material();

    /** The grade, for OSB and plywood. */
    public abstract Optional<PanelGrade> grade();

    /** The nominal thickness. */
    public abstract Optional<Quantity> thickness();

    /** The common nail, such as 8d. */
    public abstract Optional<String> nail();

    /** The nail spacing at boundaries and continuous panel edges. */
    public abstract Optional<Quantity> boundarySpacing();

    /** The nail spacing at other panel edges. */
    public abstract Optional<Quantity> edgeSpacing();

    /** Whether every panel edge is on framing or blocking. */
    public abstract boolean blocked();

    /** The nominal width of the framing at panel edges: 2 in or 3 in. */
    public abstract Optional<Quantity> framingWidth();

    /** The species group of the framing. */
    public abstract Optional<String> species();

    /** The unit shear capacity, in place of a row of the tables. */
    public abstract Optional<DesignShear> designShear();

    /** The apparent shear stiffness Ga that goes with a given design shear. */
    public abstract Optional<Quantity> ga();

    /** The case of panel layout and load direction, 1 to 6, for unblocked panels; 2 to 6 if not given. */
    public abstract Optional<Integer> layoutCase();

    /** The number of plies in plywood; 3 if not given. */
    public abstract Optional<Integer> plies();

    /** The nominal width of lumber boards; 6 in if not given. */
    public abstract Optional<Quantity> boardWidth();

    /** The specific gravity of the framing, in place of a species. */
    public abstract Optional<Double> g();

    /** Whether the moisture content of the framing is above 19% when it is nailed. */
    public abstract boolean green();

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

        public abstract Builder boundarySpacing(Quantity boundarySpacing);

        public abstract Builder edgeSpacing(Quantity edgeSpacing);

        public abstract Builder blocked(boolean blocked);

        public abstract Builder framingWidth(Quantity framingWidth);

        public abstract Builder species(String species);

        public abstract Builder designShear(DesignShear designShear);

        public abstract Builder ga(Quantity ga);

        public abstract Builder layoutCase(int layoutCase);

        public abstract Builder plies(int plies);

        public abstract Builder boardWidth(Quantity boardWidth);

        public abstract Builder g(double g);

        public abstract Builder green(boolean green);

        public abstract DiaphragmSheathing build();
    }
}
