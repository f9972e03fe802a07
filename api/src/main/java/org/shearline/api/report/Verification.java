package org.shearline.api.report;

import com.google.auto.value.AutoValue;
import java.util.List;

/** What verifying a report established, and what it could not. */
@AutoValue
public abstract class Verification {
    Verification() {}

    /** Of findings in the order in which they are to be read. */
    public static Verification of(List<Finding> findings) {
        return new AutoValue_Verification(List.copyOf(findings));
    }

    /** The findings. */
    public abstract List<Finding> findings();

    /**
     * Whether the results and pages were reproduced and nothing speaks against the file. It may yet be unsigned. The pages
     * of another release count under a trusted signature.
     */
    public final boolean verified() {
        return established(Finding.Subject.RESULTS)
                && findings().stream().anyMatch(finding -> finding.subject() == Finding.Subject.PAGES)
                && findings().stream()
                        .map(Finding::outcome)
                        .allMatch(
                                outcome -> outcome == Finding.Outcome.ESTABLISHED || outcome == Finding.Outcome.NOTED);
    }

    /** Whether the subject was examined, and every finding about it holds. */
    public final boolean established(Finding.Subject subject) {
        List<Finding> about = findings().stream()
                .filter(finding -> finding.subject() == subject)
                .toList();
        return !about.isEmpty() && about.stream().allMatch(finding -> finding.outcome() == Finding.Outcome.ESTABLISHED);
    }
}
