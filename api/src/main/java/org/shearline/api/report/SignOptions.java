package org.shearline.api.report;

import com.google.auto.value.AutoValue;
import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;

/** How a report is to be signed. */
@AutoValue
public abstract class SignOptions {
    SignOptions() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_SignOptions.Builder().warnings(warning -> {});
    }

    /** Who signs. */
    public abstract Signer signer();

    /** An RFC 3161 time-stamping server. Without one, no network is used. */
    public abstract Optional<URI> timestampUrl();

    /** Is told what the signer should know before sending the file, such as that the seal is in another name. */
    public abstract Consumer<String> warnings();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder signer(Signer signer);

        public abstract Builder timestampUrl(URI timestampUrl);

        public abstract Builder warnings(Consumer<String> warnings);

        public abstract SignOptions build();
    }
}
