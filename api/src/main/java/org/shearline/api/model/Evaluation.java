package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

/** A component that is judged by the acceptance criteria of TI 809-04. */
@AutoValue
public abstract class Evaluation {
    Evaluation() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Evaluation.Builder().acceptance(Acceptance.DEFORMATION_CONTROLLED);
    }

    /** Its mark, which starts the id of each of its values. */
    public abstract String id();

    /** What it is. */
    public abstract ComponentKind component();

    /** Its row of Table 7-26, such as structural panel. */
    public abstract Optional<String> type();

    /** A wall's height. */
    public abstract Optional<Quantity> height();

    /** A wall's length, or a diaphragm's span. */
    public abstract Optional<Quantity> length();

    /** A diaphragm's width, along the load. */
    public abstract Optional<Quantity> width();

    /** How its demand is judged. */
    public abstract Acceptance acceptance();

    /** Whether it is counted on to resist the earthquake. */
    public abstract Optional<ComponentRole> role();

    /** The performance level. A deformation-controlled action needs one. */
    public abstract Optional<Performance> performance();

    /** The strength for a deformation-controlled action. */
    public abstract Optional<Quantity> expectedStrength();

    /** The strength for a force-controlled action. */
    public abstract Optional<Quantity> lowerBoundStrength();

    /** The strength without a resistance factor, in place of another strength. */
    public abstract Optional<Quantity> nominalStrength();

    /** A diaphragm's allowable shear with its one-third increase, for the design strength. */
    public abstract Optional<Quantity> allowableStrength();

    /** The whole action, in place of its seismic and gravity parts. */
    public abstract Optional<Quantity> demand();

    /** The action of the earthquake alone. */
    public abstract Optional<Quantity> seismicDemand();

    /** The action of gravity that adds to the seismic one. */
    public abstract Optional<Quantity> gravityDemand();

    /** The factor for inelastic displacement that is in a force-controlled seismic demand. */
    public abstract Optional<Double> c1();

    /** The factor for hysteresis that is in it. */
    public abstract Optional<Double> c2();

    /** The factor for second-order effects that is in it. */
    public abstract Optional<Double> c3();

    /** The force-delivery factor, where a yielding element delivers the force. */
    public abstract Optional<Double> j();

    /** The deformation at yield. Giving it draws the nonlinear curve. */
    public abstract Optional<Quantity> yieldDeformation();

    /** The deformation that a nonlinear analysis found. */
    public abstract Optional<Quantity> deformation();

    /** How a panel diaphragm is fastened. */
    public abstract Optional<PanelNailing> nailing();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder component(ComponentKind component);

        public abstract Builder type(String type);

        public abstract Builder height(Quantity height);

        public abstract Builder length(Quantity length);

        public abstract Builder width(Quantity width);

        public abstract Builder acceptance(Acceptance acceptance);

        public abstract Builder role(ComponentRole role);

        public abstract Builder performance(Performance performance);

        public abstract Builder expectedStrength(Quantity expectedStrength);

        public abstract Builder lowerBoundStrength(Quantity lowerBoundStrength);

        public abstract Builder nominalStrength(Quantity nominalStrength);

        public abstract Builder allowableStrength(Quantity allowableStrength);

        public abstract Builder demand(Quantity demand);

        public abstract Builder seismicDemand(Quantity seismicDemand);

        public abstract Builder gravityDemand(Quantity gravityDemand);

        public abstract Builder c1(double c1);

        public abstract Builder c2(double c2);

        public abstract Builder c3(double c3);

        public abstract Builder j(double j);

        public abstract Builder yieldDeformation(Quantity yieldDeformation);

        public abstract Builder deformation(Quantity deformation);

        public abstract Builder nailing(PanelNailing nailing);

        public abstract Evaluation build();
    }
}
