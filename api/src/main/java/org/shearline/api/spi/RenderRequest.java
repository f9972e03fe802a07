package org.shearline.api.spi;

import com.google.auto.value.AutoValue;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.shearline.api.calc.Calculation;
import org.shearline.api.report.ReportOptions;
import org.shearline.api.report.Snapshot;

/** What a {@link Renderer} works with. */
@AutoValue
public abstract class RenderRequest {
    RenderRequest() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_RenderRequest.Builder()
                .options(ReportOptions.defaults())
                .templates(List.of())
                .monitor(Monitor.NONE);
    }

    /** What is to be reported. */
    public abstract Calculation calculation();

    /** The host's choices. */
    public abstract ReportOptions options();

    /** The date to print. */
    public abstract LocalDate date();

    /** The release of Shearline to name. */
    public abstract String version();

    /** Providers of templates that replace the built-in ones; the first that has one wins. */
    public abstract List<TemplateProvider> templates();

    /** The model, with the profile's firm, and the results, if they are to be attached. */
    public abstract Optional<Snapshot> snapshot();

    /** Where to report progress. */
    public abstract Monitor monitor();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder calculation(Calculation calculation);

        public abstract Builder options(ReportOptions options);

        public abstract Builder date(LocalDate date);

        public abstract Builder version(String version);

        public abstract Builder templates(List<TemplateProvider> templates);

        public abstract Builder snapshot(Snapshot snapshot);

        public abstract Builder monitor(Monitor monitor);

        abstract List<TemplateProvider> templates();

        abstract RenderRequest autoBuild();

        public final RenderRequest build() {
            return templates(List.copyOf(templates())).autoBuild();
        }
    }
}
