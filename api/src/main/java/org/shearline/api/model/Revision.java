package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.time.LocalDate;
import java.util.Optional;

/** A row of the revision table. */
@AutoValue
public abstract class Revision {
    Revision() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Revision.Builder();
    }

    /** Its mark, such as A. */
    public abstract String id();

    /** When it was issued. */
    public abstract LocalDate date();

    /** What changed. */
    public abstract String description();

    /** Who made it. */
    public abstract Optional<String> by();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder date(LocalDate date);

        public abstract Builder description(String description);

        public abstract Builder by(String by);

        public abstract Revision build();
    }
}
