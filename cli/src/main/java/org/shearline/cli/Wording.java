package org.shearline.cli;

import org.shearline.api.calc.Check;
import org.shearline.api.calc.Text;
import org.shearline.api.calc.Verdict;
import org.shearline.api.math.Notation;

/** How checks and verdicts are put in plain text. */
final class Wording {
    private Wording() {}

    static String verdict(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "pass";
            case FAIL -> "FAIL";
            case NOT_CHECKED -> "NOT CHECKED";
            case VALUES_ONLY -> "values only";
        };
    }

    /** The ratio, with digits enough to show a failure; empty for a limit. */
    static String ratio(Check check, Notation notation) {
        return check.ratio().isEmpty() ? "" : Text.ratio(check).linear(notation);
    }

    /** What fails, by how much, on whose authority, and what to do. */
    static String failure(Check check, Notation notation) {
        String sides = check.comparison(notation)
                .map(both -> both.left().linear() + " " + both.sign() + " "
                        + both.right().linear())
                .orElse("not met");
        return (check.title() + ": " + sides + " (" + check.reference() + "). "
                        + check.advice().linear(notation))
                .strip();
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
