package org.shearline.engine.standards.ti809;

import org.shearline.api.calc.Confidence;
import org.shearline.api.calc.Publication;
import org.shearline.api.calc.Reference;

/** The document and the clauses that are cited. */
final class Ti809 {
    static final Publication PUBLICATION = Publication.of(
            "TI 809-04",
            "U.S. Army Corps of Engineers, TI 809-04, Seismic Design for Buildings, 31 December 1998. Rescinded in 2007.");

    static final Reference M_FACTORS = PUBLICATION.at("Table 7-26");
    static final Reference CURVES = PUBLICATION.at("Table 7-27");
    static final Reference STRENGTHS = PUBLICATION.at("Ch. 7, wood diaphragms");
    static final Reference SHEATHING = PUBLICATION.at("Ch. 7, plywood sheathing");

    private Ti809() {}

    /** An equation or paragraph of chapter 6, which is known from a copy of its text without the equations. */
    static Reference analysis(String clause) {
        return PUBLICATION.at(clause).with(Confidence.ONE_SOURCE, "");
    }
}
