package org.shearline.api.report;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import org.shearline.api.model.Firm;

/** A firm's own look, shared by all its reports. */
@AutoValue
public abstract class Profile {
    Profile() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Profile.Builder();
    }

    /** The firm, which replaces any that a model names. */
    public abstract Firm firm();

    /** The logo on the cover. */
    public abstract Optional<Picture> logo();

    /** The paper, unless the options give one. */
    public abstract Optional<Paper> paper();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder firm(Firm firm);

        public abstract Builder logo(Picture logo);

        public abstract Builder paper(Paper paper);

        public abstract Profile build();
    }
}
