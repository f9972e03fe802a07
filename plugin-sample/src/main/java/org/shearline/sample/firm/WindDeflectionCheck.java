package org.shearline.sample.firm;

import java.util.Optional;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Publication;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Wall;
import org.shearline.api.spi.CalculationRequest;
import org.shearline.api.spi.CheckProvider;
import org.shearline.api.units.Measure;

/** An example of an office rule: under wind, a wall may deflect 1/400 of its height. No code requires it. */
public final class WindDeflectionCheck implements CheckProvider {
    private static final Reference RULE = Publication.of("Office standard", "The sample firm's office standard")
            .at("Rule 1");
    private static final Symbol LIMIT = Symbol.of("δ_lim", Measure.SMALL_LENGTH, "Office limit on wind deflection");

    /** For the service loader. */
    public WindDeflectionCheck() {}

    @Override
    public String id() {
        return "sample.wind-deflection";
    }

    @Override
    public void addChecks(Calculation results, CalculationRequest request) {
        for (Wall wall : request.model().walls()) {
            // The scope keeps our ids, such as W1.office.limit, apart from Shearline's.
            Sheet sheet = request.workbook()
                    .element(wall.id())
                    .section("Office standard")
                    .scope("office");
            Optional<Variable> height = results.variable(wall.id() + ".height");
            Optional<Variable> deflection = results.variable(wall.id() + ".wind.deflection");
            if (height.isPresent() && deflection.isPresent()) {
                check(sheet, height.get(), deflection.get());
            } else {
                sheet.notChecked("Office limit on wind deflection", Text.plain("The wall has no wind deflection."));
            }
        }
    }

    private static void check(Sheet sheet, Variable height, Variable deflection) {
        // One formula gives the value, the symbols and the substituted numbers.
        Variable limit = sheet.step("limit", LIMIT, "Deflection limit", height.over(Expr.constant(400)), RULE);
        sheet.check(
                "ratio",
                "Wind deflection, office limit",
                deflection,
                limit,
                RULE,
                Text.plain("Use closer nailing or a stiffer hold-down."));
    }
}
