package org.shearline.api.report;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** An engineer's seal. It is a picture, and no signature. */
@AutoValue
public abstract class Seal {
    Seal() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Seal.Builder().allowFailures(false);
    }

    /** The image of the seal. */
    public abstract Picture picture();

    /** The printed width; by the image's own resolution if not given. */
    public abstract Optional<Quantity> width();

    /** Whether a report with a failed check may be sealed. Its cover then says so. */
    public abstract boolean allowFailures();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder picture(Picture picture);

        public abstract Builder width(Quantity width);

        public abstract Builder allowFailures(boolean allowFailures);

        public abstract Seal build();
    }
}
