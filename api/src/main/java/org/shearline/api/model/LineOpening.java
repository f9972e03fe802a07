package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A door or window in a braced wall line. */
@AutoValue
public abstract class LineOpening {
    LineOpening() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_LineOpening.Builder();
    }

    /** From the line's start to its near edge. */
    public abstract Quantity x();

    /** Its width along the line. */
    public abstract Quantity width();

    /** The nominal size of its header, such as 4x12. */
    public abstract Optional<String> header();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder x(Quantity x);

        public abstract Builder width(Quantity width);

        public abstract Builder header(String header);

        public abstract LineOpening build();
    }
}
