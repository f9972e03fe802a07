package org.shearline.engine.standards.nehrp.conventional;

import java.util.Optional;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Quantity;

/** Checks declared facts. One that is not declared is listed as not checked. */
record Facts(Sheet sheet) {
    /** The fact, after saying that it is missing if it is. */
    <T> Optional<T> declared(Optional<T> fact, String subject, String key) {
        if (fact.isEmpty()) {
            sheet.notChecked(subject, Text.of("The model does not declare {}.", key));
        }
        return fact;
    }

    /** The title states what must be true. */
    void require(String id, String title, Optional<Boolean> holds, String key, Reference reference, String advice) {
        declared(holds, title, key)
                .ifPresent(known -> sheet.condition(id, title + " (declared)", known, reference, Text.plain(advice)));
    }

    /** Holds a value to a limit that the model can override. */
    Check atMost(String id, String title, Variable value, Quantity most, Reference reference, String advice) {
        return sheet.atMost(
                id,
                title,
                sheet.value(id, value),
                limit(id, value.symbol().at("max"), "Most allowed", most, reference),
                reference,
                Text.plain(advice));
    }

    void atLeast(String id, String title, Variable value, Quantity least, Reference reference, String advice) {
        sheet.atLeast(
                id,
                title,
                sheet.value(id, value),
                limit(id, value.symbol().at("min"), "Least allowed", least, reference),
                reference,
                Text.plain(advice));
    }

    /** The check prints the limit, so it has a line of its own only if it is overridden. */
    private Variable limit(String id, Symbol symbol, String title, Quantity value, Reference reference) {
        return sheet.unprinted().lookup(id + "Limit", symbol, title, value, reference, Text.EMPTY);
    }
}
