package org.shearline.api.report;

import com.google.auto.value.AutoValue;
import java.time.LocalDate;
import java.util.Optional;

/** How a calculation is to be presented. */
@AutoValue
public abstract class ReportOptions {
    ReportOptions() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_ReportOptions.Builder().format("pdf");
    }

    /** A PDF with every default. */
    public static ReportOptions defaults() {
        return builder().build();
    }

    /** The id of the renderer: {@code pdf}, or {@code json} for the results alone. */
    public abstract String format();

    /** How much is worked in full; all of up to six elements, and otherwise the governing ones. */
    public abstract Optional<Detail> detail();

    /** The paper; Letter for US units and A4 for SI if not given. */
    public abstract Optional<Paper> paper();

    /** The date of a project that gives none; today if not given. */
    public abstract Optional<LocalDate> date();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder format(String format);

        public abstract Builder detail(Detail detail);

        public abstract Builder paper(Paper paper);

        public abstract Builder date(LocalDate date);

        public abstract ReportOptions build();
    }
}
