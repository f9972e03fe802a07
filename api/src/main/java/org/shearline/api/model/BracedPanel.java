package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import org.shearline.api.units.Quantity;

/** A full-height stretch of a braced wall line that is sheathed as bracing. */
@AutoValue
public abstract class BracedPanel {
    BracedPanel() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_BracedPanel.Builder();
    }

    /** From the line's start to its near edge. */
    public abstract Quantity x();

    /** Its length along the line. */
    public abstract Quantity length();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder x(Quantity x);

        public abstract Builder length(Quantity length);

        public abstract BracedPanel build();
    }
}
