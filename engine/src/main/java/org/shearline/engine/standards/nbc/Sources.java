package org.shearline.engine.standards.nbc;

import org.shearline.api.calc.Publication;
import org.shearline.api.calc.Reference;

/** The Canadian documents, and how far each citation can be trusted. */
public final class Sources {
    public static final Publication GUIDE = Publication.of(
            "CWC guide", "Canadian Wood Council, Engineering Guide for Wood Frame Construction, for NBC 2015.");

    static final Publication NBC = Publication.of(
            "NBC 2015",
            "National Research Council of Canada, National Building Code of Canada 2015, Division B, Part 4.");

    static final Reference SIMPLIFIED = GUIDE.at("S(T) method");

    private Sources() {}

    /** A rule that was read in the 2020 edition only. */
    static Reference presumed(String clause) {
        return NBC.at(clause).unconfirmed("That the rule and its number are those of NBC 2020.");
    }
}
