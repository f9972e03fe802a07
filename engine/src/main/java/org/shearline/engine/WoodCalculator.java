package org.shearline.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Workbook;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Basis;
import org.shearline.api.model.Connection;
import org.shearline.api.model.Method;
import org.shearline.api.model.Model;
import org.shearline.api.spi.CalculationRequest;
import org.shearline.api.spi.Calculator;
import org.shearline.engine.asce7.Asce7;
import org.shearline.engine.asce7.Combinations;
import org.shearline.engine.asce7.DriftCriteria;
import org.shearline.engine.asce7.SeismicSite;
import org.shearline.engine.connection.ConnectionDesign;
import org.shearline.engine.connection.ConnectionValues;
import org.shearline.engine.rules.DesignBasis;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.schema.ModelSchema;
import org.shearline.engine.wall.WallCriteria;
import org.shearline.engine.wall.Walls;

/** Designs a model's connections and walls. */
public final class WoodCalculator implements Calculator {
    /** For the service loader. */
    public WoodCalculator() {}

    @Override
    public String id() {
        return "shearline.wood";
    }

    /** The checks across fields count on each field being in range. */
    @Override
    public List<Problem> problems(Model model) {
        List<Problem> outOfRange = ModelSchema.problems(model);
        return outOfRange.isEmpty() ? Validation.problems(model) : outOfRange;
    }

    @Override
    public void calculate(CalculationRequest request) {
        Model model = request.model();
        Workbook workbook = request.workbook();
        Map<String, ConnectionValues> connections = new HashMap<>();
        for (Connection connection : model.connections()) {
            ConnectionDesign.design(workbook, connection).ifPresent(values -> connections.put(connection.id(), values));
        }
        if (!model.walls().isEmpty()) {
            Walls.design(request, criteria(workbook, model, id -> Optional.ofNullable(connections.get(id))));
        }
    }

    private static WallCriteria criteria(
            Workbook workbook, Model model, Function<String, Optional<ConnectionValues>> connections) {
        Basis basis = model.basis();
        WoodStandard standard = Standards.of(basis.standard().orElseThrow());
        Method method = Standards.method(basis, standard).orElseThrow();
        Asce7 loads = Asce7.of(basis);
        Sheet sheet = workbook.criteria("basis", "Standards and loads");
        DesignCriteria.write(sheet, model, standard, method, loads);
        DesignCriteria.loads(model).ifPresent(sheet::table);
        SeismicSite site = new SeismicSite(workbook.criteria("site", "Site"), model.site(), loads);
        return new WallCriteria(
                standard,
                new DesignBasis(method, site.category(), basis.units()),
                new Combinations(workbook.criteria("combinations", "Dead load against overturning"), loads, site),
                new DriftCriteria(
                        workbook.criteria("drift", "Drift"),
                        loads,
                        basis.drift(),
                        model.site().riskCategory()),
                standard.woodFactors(workbook.criteria("wood", "Factors for posts and fasteners"), method),
                connections);
    }
}
