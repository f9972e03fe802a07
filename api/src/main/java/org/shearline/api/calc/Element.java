package org.shearline.api.calc;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;

/** A thing that is designed, such as a wall. It has one row in the summary. */
@AutoValue
public abstract class Element {
    Element() {}

    static Element of(String kind, String group, Section section, boolean valuesOnly) {
        return new AutoValue_Element(kind, group, section, valuesOnly);
    }

    /** What it is, such as "Perforated wall". */
    public abstract String kind();

    /**
     * What it has in common with others of its kind, such as its assembly. A shortened report works the governing
     * element of each kind and group. An element whose group is empty is worked in all but a summary report.
     */
    public abstract String group();

    /** Its calculation. */
    public abstract Section section();

    abstract boolean valuesOnly();

    /** Its mark in the model. */
    public final String id() {
        return section().id();
    }

    /** Its checks. */
    public final List<Check> checks() {
        return section().all(Check.class);
    }

    /** A broken limit if there is one, and otherwise the check with the highest ratio. */
    public final Optional<Check> governing() {
        Check governing = null;
        double highest = -1;
        for (Check check : checks()) {
            if (!check.passes() && check.ratio().isEmpty()) {
                return Optional.of(check);
            }
            if (check.ratio().orElse(-1.0) > highest) {
                governing = check;
                highest = check.ratio().orElseThrow();
            }
        }
        return Optional.ofNullable(governing);
    }

    /** The outcome. Meeting the limits of a method is not a pass: that takes a demand checked against a capacity. */
    public final Verdict verdict() {
        return governing()
                .map(check -> check.passes() ? Verdict.PASS : Verdict.FAIL)
                .orElse(valuesOnly() ? Verdict.VALUES_ONLY : Verdict.NOT_CHECKED);
    }
}
