package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** How the panels of a diaphragm are fastened. What is not given is not checked. */
@AutoValue
public abstract class PanelNailing {
    PanelNailing() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_PanelNailing.Builder();
    }

    /** The spacing of fasteners along supported panel edges. */
    public abstract Optional<Quantity> edgeSpacing();

    /** The spacing of fasteners along intermediate supports. */
    public abstract Optional<Quantity> fieldSpacing();

    /** From a fastener to the panel's edge. */
    public abstract Optional<Quantity> edgeDistance();

    /** The nominal width of the framing. */
    public abstract Optional<Quantity> framingWidth();

    /** The width of the narrowest unblocked panel. */
    public abstract Optional<Quantity> panelWidth();

    /** The staple, if staples are used. */
    public abstract Optional<Staple> staple();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder edgeSpacing(Quantity edgeSpacing);

        public abstract Builder fieldSpacing(Quantity fieldSpacing);

        public abstract Builder edgeDistance(Quantity edgeDistance);

        public abstract Builder framingWidth(Quantity framingWidth);

        public abstract Builder panelWidth(Quantity panelWidth);

        public abstract Builder staple(Staple staple);

        public abstract PanelNailing build();
    }
}
