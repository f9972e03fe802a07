package org.shearline.api.calc;

import com.google.auto.value.AutoValue;

/** A standard or other document that a calculation cites. */
@AutoValue
public abstract class Publication {
    Publication() {}

    /** Names a document. */
    public static Publication of(String shortName, String citation) {
        return new AutoValue_Publication(shortName, citation);
    }

    /** How a step names it, such as "SDPWS 2015". */
    public abstract String shortName();

    /** Its entry in the list of references. */
    public abstract String citation();

    /** A clause, table or equation of this document, such as "Eq. 4.3-8". */
    public final Reference at(String clause) {
        return Reference.of(this, clause);
    }
}
