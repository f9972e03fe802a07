package org.shearline.engine.standards.asce7.wind;

import org.shearline.api.calc.Publication;
import org.shearline.api.calc.Reference;
import org.shearline.api.model.LoadStandard;

/** The edition whose wind provisions apply. */
public record WindEdition(LoadStandard standard, Publication publication) {
    boolean is2016() {
        return standard == LoadStandard.ASCE7_16;
    }

    Reference at(String clause) {
        return publication.at(clause);
    }

    Reference pressureFigure() {
        return at("Figure 27.3-1");
    }

    /** A rule that was found in a source for ASCE 7-22 only. */
    Reference presumed(String clause) {
        return is2016() ? at(clause).unconfirmed("That this rule and its number are as in ASCE 7-22.") : at(clause);
    }
}
