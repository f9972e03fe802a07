package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;

/** The loads on a diaphragm. */
@AutoValue
public abstract class DiaphragmLoads {
    DiaphragmLoads() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_DiaphragmLoads.Builder();
    }

    /** One of the two loads. */
    public final Optional<DiaphragmLoad> lateral(LoadKind load) {
        return load == LoadKind.SEISMIC ? seismic() : wind();
    }

    /** The seismic load. */
    public abstract Optional<DiaphragmLoad> seismic();

    /** The wind load. */
    public abstract Optional<DiaphragmLoad> wind();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder seismic(DiaphragmLoad seismic);

        public abstract Builder wind(DiaphragmLoad wind);

        public abstract DiaphragmLoads build();
    }
}
