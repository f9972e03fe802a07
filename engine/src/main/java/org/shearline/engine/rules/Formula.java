package org.shearline.engine.rules;

import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;

/** A formula that a standard supplies, with its clause. */
public record Formula(Expr expr, Reference reference) {
    /** Records it as a step. */
    public Variable step(Sheet sheet, String id, Symbol symbol, String title) {
        return sheet.step(id, symbol, title, expr, reference);
    }
}
