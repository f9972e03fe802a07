package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;

/** The site's hazard. */
@AutoValue
public abstract class Site {
    Site() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Site.Builder();
    }

    /** The design spectral acceleration at short periods, in g. Dead load with a seismic load needs it. */
    public abstract Optional<Double> sds();

    /** The design spectral acceleration at one second, in g. */
    public abstract Optional<Double> sd1();

    /** The mapped spectral acceleration at one second, in g. */
    public abstract Optional<Double> s1();

    /** The risk category. */
    public abstract Optional<RiskCategory> riskCategory();

    /** The seismic design category, in place of one found from the accelerations. */
    public abstract Optional<DesignCategory> designCategory();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder sds(double sds);

        public abstract Builder sd1(double sd1);

        public abstract Builder s1(double s1);

        public abstract Builder riskCategory(RiskCategory riskCategory);

        public abstract Builder designCategory(DesignCategory designCategory);

        public abstract Site build();
    }
}
