package org.shearline.engine.standards.nbc;

import java.util.Optional;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.loads.SeismicRules;

/** The rules for torsion and drift. The limit on torsion is applied whatever the hazard. */
record NbcResponse(NbcDrift drift) implements SeismicRules {
    @Override
    public double redundancy() {
        return 1;
    }

    @Override
    public Reference torsion() {
        return Sources.presumed("4.1.8.11(11)");
    }

    @Override
    public Reference flexibilityTest() {
        return Symbols.STATICS;
    }

    /** No level's displacements differ by more than the drifts of the worst story below it, so this is on the safe side. */
    @Override
    public boolean judgeTorsion(Sheet sheet, Variable ratio) {
        return !sheet.atMost(
                        "torsionalSensitivity",
                        "Torsional sensitivity, for a static analysis",
                        ratio,
                        Variable.of(ratio.symbol().at("max"), Quantity.number(1.7)),
                        torsion(),
                        Text.plain(
                                "Add or stiffen walls on the side that drifts more. Unless the hazard is low, a building this sensitive needs a dynamic analysis."))
                .passes();
    }

    @Override
    public Optional<Variable> torsionAmplification(Sheet sheet, String title, Variable ratio) {
        return Optional.empty();
    }

    @Override
    public void checkDrift(Sheet sheet, Variable elasticDrift, Variable storyHeight) {
        drift.checkSeismic(sheet, elasticDrift, storyHeight);
    }

    @Override
    public Optional<Variable> transferFactor() {
        return Optional.empty();
    }
}
