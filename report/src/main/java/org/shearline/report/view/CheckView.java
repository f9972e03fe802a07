package org.shearline.report.view;

import freemarker.core.TemplateXMLOutputModel;
import java.util.Optional;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Comparison;
import org.shearline.api.math.MathNode;
import org.shearline.api.math.Notation;
import org.shearline.api.math.Variable;

/**
 * A check. What a check does not have is empty.
 *
 * @param demand the symbol and value of what is checked
 * @param capacity the symbol and value of the capacity or limit
 * @param limit whether it is a limit or condition of a method, and no demand against a capacity
 * @param sign the relation that is true of the two
 */
public record CheckView(
        String element,
        String title,
        TemplateXMLOutputModel demand,
        String sign,
        TemplateXMLOutputModel capacity,
        String ratio,
        boolean passes,
        boolean limit,
        Citation source,
        TemplateXMLOutputModel advice) {

    static CheckView of(Check check, Inserts inserts) {
        Optional<Comparison> comparison = check.comparison(inserts.notation());
        return new CheckView(
                check.element(),
                check.title(),
                side(check.demand(), comparison.map(Comparison::left), inserts),
                comparison.map(Comparison::sign).orElse(""),
                side(check.capacity(), comparison.map(Comparison::right), inserts),
                ratio(check, inserts.notation()),
                check.passes(),
                check.kind() != Check.Kind.CAPACITY,
                Citation.of(check.reference()),
                inserts.text(check.advice()));
    }

    static String ratio(Check check, Notation notation) {
        return check.ratio().isPresent() ? Text.ratio(check).linear(notation) : "";
    }

    private static TemplateXMLOutputModel side(
            Optional<Variable> variable, Optional<MathNode.Amount> amount, Inserts inserts) {
        return variable.isEmpty() ? inserts.text(Text.EMPTY) : inserts.equation(variable.get(), amount.orElseThrow());
    }
}
