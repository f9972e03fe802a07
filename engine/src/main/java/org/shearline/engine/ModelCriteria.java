package org.shearline.engine;

import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Workbook;
import org.shearline.api.model.Basis;
import org.shearline.api.model.Method;
import org.shearline.api.model.Model;
import org.shearline.engine.asce7.Asce7;
import org.shearline.engine.asce7.Asce7Combinations;
import org.shearline.engine.asce7.Asce7Loads;
import org.shearline.engine.asce7.DriftCriteria;
import org.shearline.engine.asce7.SeismicSite;
import org.shearline.engine.connection.ConnectionValues;
import org.shearline.engine.loads.BuildingLoads;
import org.shearline.engine.rules.DesignBasis;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.wall.WallCriteria;

/** Starts a model's design criteria, and hands the standards that it names to whatever needs them. */
final class ModelCriteria {
    private final Workbook workbook;
    private final Basis basis;
    private final Asce7 edition;
    private final SeismicSite site;
    private final DriftCriteria drift;

    /** With {@code hasWood}, the model has walls or diaphragms, and so a wood standard and a method. */
    ModelCriteria(Workbook workbook, Model model, boolean hasWood) {
        this.workbook = workbook;
        basis = model.basis();
        edition = Asce7.of(basis);
        if (hasWood) {
            Sheet sheet = workbook.criteria("basis", "Standards and loads");
            DesignCriteria.write(sheet, model, standard(), method(), edition);
            DesignCriteria.loads(model).ifPresent(sheet::table);
        }
        site = new SeismicSite(workbook.criteria("site", "Site"), model.site(), edition);
        drift = new DriftCriteria(
                workbook.criteria("drift", "Drift"),
                edition,
                basis.drift(),
                model.site().riskCategory());
    }

    BuildingLoads buildingLoads() {
        return new Asce7Loads(edition, site, drift);
    }

    WallCriteria forWalls(Function<String, Optional<ConnectionValues>> connections) {
        return new WallCriteria(
                standard(),
                new DesignBasis(method(), site.category(), basis.units()),
                new Asce7Combinations(
                        workbook.criteria("combinations", "Dead load against overturning"), edition, site),
                drift,
                standard().woodFactors(workbook.criteria("wood", "Factors for posts and fasteners"), method()),
                connections);
    }

    private WoodStandard standard() {
        return Standards.of(basis.standard().orElseThrow());
    }

    private Method method() {
        return Standards.method(basis, standard()).orElseThrow();
    }
}
