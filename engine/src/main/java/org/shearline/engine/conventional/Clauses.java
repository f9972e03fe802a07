package org.shearline.engine.conventional;

import org.shearline.api.calc.Reference;
import org.shearline.engine.nehrp.Nehrp2000;

/** The clauses that are cited. The commentary names the rules, but gives few of their figures. */
final class Clauses {
    static final Reference GEOMETRY = Reference.principle("Geometry");

    private Clauses() {}

    /** A rule that the commentary states. */
    static Reference at(String clause) {
        return Nehrp2000.EDITION.publication().at(clause);
    }

    /** A rule whose figure comes from the model codes. */
    static Reference inferred(String clause, String figure) {
        return at(clause).derived(figure + " This is from the IBC or IRC rule that descends from the clause.");
    }
}
