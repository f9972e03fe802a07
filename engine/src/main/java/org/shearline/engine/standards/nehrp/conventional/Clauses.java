package org.shearline.engine.standards.nehrp.conventional;

import org.shearline.api.calc.Reference;
import org.shearline.api.units.Quantity;
import org.shearline.engine.standards.nehrp.Nehrp2000;

/** The clauses that are cited. The commentary names the rules, but gives few of their figures. */
final class Clauses {
    static final Reference GEOMETRY = Reference.principle("Geometry");

    /** The figures of 12.5.2.2 share one reference, so that their source is named once. */
    static final Reference PANELS = inferred(
            "12.5.2.2",
            "Studs are at most 10 ft tall. A panel is at least 4 ft long, or 8 ft with gypsum board on one face, and one begins"
                    + " within 12.5 ft of each end of a line, or 8 ft in categories D and E. A line needs the listed length in"
                    + " proportion to its own, also where it is under 25 ft.");

    static final Quantity TALLEST_STUD = Quantity.feet(10);

    /** From the end of a line to its first panel, in categories A to C. */
    static final Quantity UNBRACED_END = Quantity.feet(12.5);

    private Clauses() {}

    /** A rule that the commentary states. */
    static Reference at(String clause) {
        return Nehrp2000.EDITION.publication().at(clause);
    }

    /** A rule whose figure comes from the model codes. */
    static Reference inferred(String clause, String figure) {
        return at(clause).derived(figure + " The source is the IBC or IRC rule that descends from the clause.");
    }
}
