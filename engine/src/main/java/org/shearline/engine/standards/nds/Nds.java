package org.shearline.engine.standards.nds;

import org.shearline.api.calc.Publication;

/** The National Design Specification, as it is cited. */
final class Nds {
    static final Publication PUBLICATION = Publication.of(
            "NDS 2018",
            "American Wood Council, National Design Specification for Wood Construction, 2018 edition, with its"
                    + " Supplement.");

    private Nds() {}
}
