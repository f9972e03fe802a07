package org.shearline.api.report;

import com.google.auto.value.AutoValue;

/** One thing that verifying a report established, or could not. */
@AutoValue
public abstract class Finding {
    Finding() {}

    /** What was examined. Later releases may add constants. */
    public enum Subject {
        SIGNATURE,
        TIMESTAMP,
        TRUST,
        /** Whether a signer's certificate bears the name that is printed beside the seal. */
        SEAL,
        /** What was added to the file after it was first written. */
        ADDITIONS,
        RESULTS,
        PAGES
    }

    /** How it came out. */
    public enum Outcome {
        /** It holds. */
        ESTABLISHED,
        /** It is outside what was asked, and a report can be verified without it. */
        NOTED,
        /** It could not be examined, so the report is not verified. */
        UNKNOWN,
        /** It does not hold. */
        FAILED
    }

    /** With a sentence or two for the reader. */
    public static Finding of(Subject subject, Outcome outcome, String text) {
        return new AutoValue_Finding(subject, outcome, text);
    }

    /** What was examined. */
    public abstract Subject subject();

    /** How it came out. */
    public abstract Outcome outcome();

    /** The finding in words. */
    public abstract String text();
}
