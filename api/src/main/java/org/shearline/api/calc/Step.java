package org.shearline.api.calc;

import com.google.auto.value.AutoValue;
import java.util.List;
import org.shearline.api.math.Expr;
import org.shearline.api.math.MathNode;
import org.shearline.api.math.Notation;
import org.shearline.api.math.Variable;

/** A value worked out by a formula. */
@AutoValue
public abstract class Step extends Item {
    Step() {}

    static Step of(String id, String title, Variable variable, Expr formula, Reference reference) {
        return new AutoValue_Step(id, title, variable, formula, reference);
    }

    /** The value's id. */
    public abstract String id();

    /** What it is, in words. */
    public abstract String title();

    /** Its symbol and value. */
    public abstract Variable variable();

    /** The formula that gives it. */
    public abstract Expr formula();

    /** The authority for the formula. */
    public abstract Reference reference();

    /** The members of the worked equation, to be joined by equals signs. */
    public final List<MathNode> working(Notation notation) {
        return notation.working(variable().symbol(), formula());
    }
}
