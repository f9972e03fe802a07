package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.units.Quantity;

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

    /** The mapped spectral acceleration at short periods, in g, from which ASCE 7-16 finds SDS. */
    public abstract Optional<Double> ss();

    /** The site class. */
    public abstract Optional<SiteClass> siteClass();

    /** The long-period transition period. Without it, the period is taken to be below it. */
    public abstract Optional<Quantity> tl();

    /** The basic wind speed. Wind forces on a building are found only if it is given. */
    public abstract Optional<Quantity> windSpeed();

    /** The wind exposure category. */
    public abstract Optional<Exposure> exposure();

    /** The topographic factor; 1 if not given. */
    public abstract Optional<Double> kzt();

    /** The ground's height above sea level; sea level if not given. */
    public abstract Optional<Quantity> groundElevation();

    /** Under NBC 2015, a place in Table 2 of the CWC guide, which gives Sa02, Sa05 and PGA. */
    public abstract Optional<String> location();

    /** Under NBC 2015, the spectral acceleration at 0.2 s, in g. */
    public abstract Optional<Double> sa02();

    /** Under NBC 2015, the spectral acceleration at 0.5 s, in g. */
    public abstract Optional<Double> sa05();

    /** Under NBC 2015, the peak ground acceleration, in g. */
    public abstract Optional<Double> pga();

    /** Under NBC 2015, the design spectral acceleration S(T), in g, in place of a calculated one. */
    public abstract Optional<Double> st();

    /** Under NBC 2015, the importance category; normal if not given. */
    public abstract Optional<Importance> importance();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder location(String location);

        public abstract Builder sa02(double sa02);

        public abstract Builder sa05(double sa05);

        public abstract Builder pga(double pga);

        public abstract Builder st(double st);

        public abstract Builder importance(Importance importance);

        public abstract Builder groundElevation(Quantity groundElevation);

        public abstract Builder kzt(double kzt);

        public abstract Builder exposure(Exposure exposure);

        public abstract Builder windSpeed(Quantity windSpeed);

        public abstract Builder tl(Quantity tl);

        public abstract Builder siteClass(SiteClass siteClass);

        public abstract Builder ss(double ss);

        public abstract Builder sds(double sds);

        public abstract Builder sd1(double sd1);

        public abstract Builder s1(double s1);

        public abstract Builder riskCategory(RiskCategory riskCategory);

        public abstract Builder designCategory(DesignCategory designCategory);

        public abstract Site build();
    }
}
