package org.shearline.api.report;

import com.google.auto.value.AutoValue;
import java.util.Optional;

/** One difference between two issues of a design. */
@AutoValue
public abstract class Change {
    Change() {}

    /** What changed. Later releases may add constants. */
    public enum Kind {
        /** A value in the model. */
        INPUT,
        /** A check that fails in one issue, and passes or is not made in the other. */
        VERDICT,
        /** Any other check whose numbers moved, or that was added or removed. */
        CHECK,
        /** Something that is listed as not checked. */
        NOT_CHECKED
    }

    /** At least one of the two sides is present. */
    public static Change of(Kind kind, String subject, Optional<String> before, Optional<String> after) {
        return new AutoValue_Change(kind, subject, before, after);
    }

    /** What changed. */
    public abstract Kind kind();

    /** The path of an input, such as {@code walls[W1].length}, or the id of a check. */
    public abstract String subject();

    /** What it was; empty if it was added. */
    public abstract Optional<String> before();

    /** What it is; empty if it was removed. */
    public abstract Optional<String> after();
}
