package org.shearline.report.view;

import java.util.Optional;
import org.shearline.api.calc.Publication;
import org.shearline.api.calc.Reference;

/** An authority as it is cited, and whether it is among the values to confirm. Its name is empty if there is none. */
public record Citation(String document, String clause, boolean toConfirm) {
    private static final Citation NONE = new Citation("", "", false);

    static Citation of(Reference reference) {
        return new Citation(
                reference.publication().map(Publication::shortName).orElse(""),
                reference.clause(),
                reference.confidence().needsConfirming());
    }

    static Citation of(Optional<Reference> reference) {
        return reference.map(Citation::of).orElse(NONE);
    }

    /** The document and the clause. A line breaks between the two rather than within a short one. */
    public String name() {
        return (whole(document) + " " + whole(clause)).strip();
    }

    private static String whole(String part) {
        return part.length() <= 18 ? part.replace(' ', '\u00A0') : part;
    }
}
