package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;

/** The firm that issues a report. In its legend and release, {name}, {license} and {date} are filled in. */
@AutoValue
public abstract class Firm {
    Firm() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Firm.Builder().engineers(List.of());
    }

    /** The firm's name. */
    public abstract String name();

    /** Its address, on one or more lines. */
    public abstract Optional<String> address();

    /** Those who may seal its reports. */
    public abstract List<Engineer> engineers();

    /** The words beside a seal that is digitally signed. */
    public abstract Optional<String> legend();

    /** The marking on every page of a preliminary report. */
    public abstract Optional<String> preliminary();

    /** A statement that stands in place of the seal on a report without one. */
    public abstract Optional<String> release();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder name(String name);

        public abstract Builder address(String address);

        public abstract Builder engineers(List<Engineer> engineers);

        public abstract Builder legend(String legend);

        public abstract Builder preliminary(String preliminary);

        public abstract Builder release(String release);

        abstract List<Engineer> engineers();

        abstract Firm autoBuild();

        public final Firm build() {
            return engineers(List.copyOf(engineers())).autoBuild();
        }
    }
}
