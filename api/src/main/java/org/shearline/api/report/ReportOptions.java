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
        return new AutoValue_ReportOptions.Builder()
                .format("pdf")
                .style(Style.CALCULATION)
                .preliminary(false)
                .signatureField(false)
                .attachments(true);
    }

    /** A PDF with every default. */
    public static ReportOptions defaults() {
        return builder().build();
    }

    /** The id of the renderer: {@code pdf}, {@code html}, or {@code json} for the results alone. */
    public abstract String format();

    /** Whom it is written for; a plan checker by default. */
    public abstract Style style();

    /** How much is worked in full; all of up to six elements, and otherwise the governing ones. */
    public abstract Optional<Detail> detail();

    /** The paper; Letter for US units and A4 for SI if not given. */
    public abstract Optional<Paper> paper();

    /** The date of a project that gives none; today if not given. */
    public abstract Optional<LocalDate> date();

    /** The firm's own look. */
    public abstract Optional<Profile> profile();

    /** The seal. A report without one is preliminary. */
    public abstract Optional<Seal> seal();

    /** The name of the engineer who seals or releases the report; the firm's only one if not given. */
    public abstract Optional<String> engineer();

    /** Whether a sealed report is marked preliminary all the same. */
    public abstract boolean preliminary();

    /** The digital signature to apply. */
    public abstract Optional<SignOptions> signature();

    /** Whether the cover has an empty field, to be signed elsewhere. */
    public abstract boolean signatureField();

    /** Whether the model and results are attached, as they are by default. Verifying needs them. */
    public abstract boolean attachments();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder format(String format);

        public abstract Builder style(Style style);

        public abstract Builder detail(Detail detail);

        public abstract Builder paper(Paper paper);

        public abstract Builder date(LocalDate date);

        public abstract Builder profile(Profile profile);

        public abstract Builder seal(Seal seal);

        public abstract Builder engineer(String engineer);

        public abstract Builder preliminary(boolean preliminary);

        public abstract Builder signature(SignOptions signature);

        public abstract Builder signatureField(boolean signatureField);

        public abstract Builder attachments(boolean attachments);

        public abstract ReportOptions build();
    }
}
