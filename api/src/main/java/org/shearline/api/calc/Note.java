package org.shearline.api.calc;

import com.google.auto.value.AutoValue;
import java.util.Optional;
import java.util.function.Supplier;

/** Something said in words. */
@AutoValue
public abstract class Note extends Item {
    Note() {}

    static Note of(Kind kind, String element, String subject, Text text, Optional<Reference> reference) {
        return new AutoValue_Note(kind, element, subject, text, reference, Optional.empty());
    }

    static Note readIn(String element, Text text, Reference table, Supplier<Excerpt> excerpt) {
        return new AutoValue_Note(Kind.REMARK, element, "", text, Optional.of(table), Optional.of(excerpt));
    }

    /** What a note is for. Later releases may add constants. */
    public enum Kind {
        /** It explains the calculation. */
        REMARK,
        /** It is the engineer's own text from the model. A blank line starts a paragraph. */
        NARRATIVE,
        /** It states a default or an assumption that was applied. */
        ASSUMPTION,
        /** It states a condition that the model cannot show and the drawings must. */
        REQUIREMENT,
        /** It asks for the engineer's attention. */
        WARNING,
        /** It says what was not checked and why. */
        NOT_CHECKED
    }

    /** What the note is for. */
    public abstract Kind kind();

    /** The id of the element or other top-level section that it belongs to. */
    public abstract String element();

    /** The thing that was not checked, such as "End posts"; empty in other kinds. */
    public abstract String subject();

    /** What it says. */
    public abstract Text text();

    /** The authority, if there is one. */
    public abstract Optional<Reference> reference();

    abstract Optional<Supplier<Excerpt>> excerptMaker();

    /** The part of a table in which what it says was read, if the calculator gives it. Each call builds it anew. */
    public final Optional<Excerpt> excerpt() {
        return excerptMaker().map(Supplier::get);
    }
}
