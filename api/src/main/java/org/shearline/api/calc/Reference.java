package org.shearline.api.calc;

import com.google.auto.value.AutoValue;
import java.util.Optional;

/** The authority for a step, value or check. */
@AutoValue
public abstract class Reference {
    Reference() {}

    static Reference of(Publication publication, String clause) {
        return new AutoValue_Reference(Optional.of(publication), clause, Confidence.CONFIRMED, "");
    }

    /** An authority that is no document, such as "Statics" or "Geometry". */
    public static Reference principle(String name) {
        return new AutoValue_Reference(Optional.empty(), name, Confidence.CONFIRMED, "");
    }

    /** The document, unless the authority is a principle. */
    public abstract Optional<Publication> publication();

    /** The clause, table or equation, or the principle's name. */
    public abstract String clause();

    /** How well it is established. */
    public abstract Confidence confidence();

    /** What the engineer is to confirm, or empty. */
    public abstract String doubt();

    /** The same reference with another confidence, and what there is to confirm. */
    public final Reference with(Confidence confidence, String doubt) {
        return new AutoValue_Reference(publication(), clause(), confidence, confidence.needsConfirming() ? doubt : "");
    }

    /** The same reference, marked as found in no source that could be opened. */
    public final Reference unconfirmed(String doubt) {
        return with(Confidence.UNCONFIRMED, doubt);
    }

    /** The same reference, marked as inferred. */
    public final Reference derived(String doubt) {
        return with(Confidence.DERIVED, doubt);
    }

    /** As a step cites it: "SDPWS 2015 Eq. 4.3-8". */
    @Override
    public final String toString() {
        return publication()
                .map(document -> (document.shortName() + " " + clause()).strip())
                .orElse(clause());
    }
}
