package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** One span of a floor or roof diaphragm. */
@AutoValue
public abstract class Diaphragm {
    Diaphragm() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Diaphragm.Builder()
                .splices(List.of())
                .loads(DiaphragmLoads.builder().build());
    }

    /** Its mark, which starts the id of each of its values. */
    public abstract String id();

    /** Whether it is a simple span or a cantilever. */
    public abstract DiaphragmSupport support();

    /** Its length across the load. */
    public abstract Quantity span();

    /** Its width along the load. */
    public abstract Quantity depth();

    /** Its sheathing. */
    public abstract DiaphragmSheathing sheathing();

    /** Its chords. */
    public abstract Optional<Chord> chord();

    /** The splices, each of which stands in both chords. */
    public abstract List<Splice> splices();

    /** The deflection equation. Giving one makes missing stiffness data an error. */
    public abstract Optional<DeflectionEquation> deflectionEquation();

    /** The loads. A diaphragm without any gets its capacity. */
    public abstract DiaphragmLoads loads();

    /** The walls under the left support, or under the support of a cantilever. */
    public abstract Optional<SupportLine> leftSupport();

    /** The walls under the right support of a simple span. */
    public abstract Optional<SupportLine> rightSupport();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder support(DiaphragmSupport support);

        public abstract Builder span(Quantity span);

        public abstract Builder depth(Quantity depth);

        public abstract Builder sheathing(DiaphragmSheathing sheathing);

        public abstract Builder chord(Chord chord);

        public abstract Builder splices(List<Splice> splices);

        public abstract Builder deflectionEquation(DeflectionEquation deflectionEquation);

        public abstract Builder loads(DiaphragmLoads loads);

        public abstract Builder leftSupport(SupportLine leftSupport);

        public abstract Builder rightSupport(SupportLine rightSupport);

        abstract List<Splice> splices();

        abstract Diaphragm autoBuild();

        public final Diaphragm build() {
            return splices(List.copyOf(splices())).autoBuild();
        }
    }
}
