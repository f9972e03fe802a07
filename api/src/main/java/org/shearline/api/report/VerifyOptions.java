package org.shearline.api.report;

import com.google.auto.value.AutoValue;
import java.security.cert.X509Certificate;
import java.util.List;

/** How a report is to be verified. */
@AutoValue
public abstract class VerifyOptions {
    VerifyOptions() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_VerifyOptions.Builder().trusted(List.of());
    }

    /** If there are any, the report must be signed, and every signer must be or descend from one of these. */
    public abstract List<X509Certificate> trusted();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder trusted(List<X509Certificate> trusted);

        abstract List<X509Certificate> trusted();

        abstract VerifyOptions autoBuild();

        public final VerifyOptions build() {
            return trusted(List.copyOf(trusted())).autoBuild();
        }
    }
}
