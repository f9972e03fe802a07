package org.shearline.engine.building;

import static org.shearline.engine.building.PlanSymbols.WALL_SHEAR;
import static org.shearline.engine.building.PlanSymbols.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.loads.BuildingLoad;
import org.shearline.engine.loads.LoadPattern;
import org.shearline.engine.rules.Words;

/** Gives each wall under a rigid diaphragm its largest shear of all the load cases. */
final class RigidAnalysis {
    private RigidAnalysis() {}

    static WallShears analyze(Sheet sheet, RigidPlan plan, BuildingLoad load, StoryForces forces) {
        List<StoryForces.Case> cases = forces.cases();
        Map<String, Variable> shears = new HashMap<>();
        Set<StoryForces.Case> governing = new HashSet<>();
        List<List<Text>> rows = new ArrayList<>();
        for (RigidPlan.Response wall : plan.responses) {
            StoryForces.Case worst = cases.stream()
                    .reduce((first, second) -> shear(plan, wall, second)
                                    .abs()
                                    .exceeds(shear(plan, wall, first).abs())
                            ? second
                            : first)
                    .orElseThrow();
            governing.add(worst);
            Variable shear =
                    PlanSymbols.force(WALL_SHEAR, shear(plan, wall, worst).abs().base());
            shears.put(wall.wall().id(), shear);
            Variable none = Variable.of(StoryForces.TORQUE, Quantity.of(0, Unit.KIP_FOOT));
            double direct =
                    plan.shear(wall, worst.alongX(), worst.alongY(), none).base();
            rows.add(row(
                    wall.wall().id(),
                    worst.pattern().name(),
                    PlanSymbols.force(WALL_SHEAR, direct),
                    PlanSymbols.force(WALL_SHEAR, shear(plan, wall, worst).base() - direct),
                    shear));
        }
        name(sheet, plan, cases);
        String name = Words.capitalized(load.kind());
        sheet.note(
                Note.Kind.REMARK,
                Text.of("Of {} load cases, each of which also acts reversed, these govern a wall.", cases.size()),
                load.patternReference());
        sheet.table(Table.of(
                "",
                List.of(
                        Column.words("Case"),
                        Column.numbers("{}", StoryForces.SHEAR.at("x")),
                        Column.numbers("{}", StoryForces.SHEAR.at("y")),
                        Column.words("Torque"),
                        Column.numbers("{}", StoryForces.TORQUE)),
                cases.stream()
                        .filter(governing::contains)
                        .map(each -> row(
                                each.pattern().name(),
                                each.alongX(),
                                each.alongY(),
                                Text.formula(each.torqueFormula()),
                                each.torque()))
                        .toList()));
        sheet.table(Table.of(
                name + " shear in each wall, at strength level",
                List.of(
                        Column.words("Wall"),
                        Column.words("Case"),
                        Column.numbers("Direct"),
                        Column.numbers("From torque"),
                        Column.numbers(
                                "{} = {}",
                                WALL_SHEAR,
                                Text.formula(shear(plan, plan.responses.get(0), cases.get(0))
                                        .abs()))),
                rows));
        return new WallShears(shears);
    }

    /** The signed shears of the cases that act along one axis, unmoved, so that a host can take a free body. */
    private static void name(Sheet sheet, RigidPlan plan, List<StoryForces.Case> cases) {
        for (Axis axis : Axis.values()) {
            LoadPattern plain = LoadPattern.along(axis, "", 1, 0, true);
            cases.stream()
                    .filter(each -> Stream.of(Axis.values())
                            .allMatch(along -> each.pattern().factor(along) == plain.factor(along)
                                    && each.pattern().shift(along) == 0))
                    .findFirst()
                    .ifPresent(each -> plan.responses.forEach(wall -> sheet.scope(axis.label())
                            .scope("wall." + wall.wall().id())
                            .value(
                                    "shear",
                                    PlanSymbols.force(
                                            WALL_SHEAR, shear(plan, wall, each).base()))));
        }
    }

    private static Expr shear(RigidPlan plan, RigidPlan.Response wall, StoryForces.Case each) {
        return plan.shear(wall, each.alongX(), each.alongY(), each.torque());
    }
}
