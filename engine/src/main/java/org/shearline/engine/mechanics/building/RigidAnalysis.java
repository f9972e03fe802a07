package org.shearline.engine.mechanics.building;

import static org.shearline.engine.mechanics.building.PlanSymbols.WALL_SHEAR;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.loads.LoadPattern;
import org.shearline.engine.rules.tables.WorkedTable;

/** Gives each wall under a rigid diaphragm its largest shear of all the load cases. */
final class RigidAnalysis {
    private static final Symbol DIRECT = Symbol.of("V_dir", Measure.FORCE, "Shear in a wall from the story shear");
    private static final Symbol TORSIONAL =
            Symbol.of("V_tor", Measure.FORCE, "Shear in a wall from the story's torque");

    private record Actions(StoryForces.Case source, Variable alongX, Variable alongY, Variable torque) {
        Actions(StoryForces.Case source) {
            this(source, source.inCase(Axis.X), source.inCase(Axis.Y), source.torque());
        }

        Expr shear(RigidPlan plan, RigidPlan.Response wall) {
            return wall.direct(alongX, alongY).plus(plan.torsional(wall, torque));
        }
    }

    private RigidAnalysis() {}

    static WallShears analyze(Sheet sheet, RigidPlan plan, BuildingLoad load, StoryForces forces) {
        List<StoryForces.Case> cases = forces.cases();
        List<Actions> actions = cases.stream().map(Actions::new).toList();
        Map<String, Variable> shears = new HashMap<>();
        Set<StoryForces.Case> governing = new HashSet<>();
        WorkedTable table = new WorkedTable();
        for (RigidPlan.Response wall : plan.responses) {
            Actions worst = worst(plan, wall, actions);
            governing.add(worst.source());
            table.row("Wall", wall.wall().id());
            table.words("Case", worst.source().pattern().name());
            Variable direct = table.work(DIRECT, wall.direct(worst.alongX(), worst.alongY()));
            Variable torsional = table.work(TORSIONAL, plan.torsional(wall, worst.torque()));
            shears.put(
                    wall.wall().id(),
                    PlanSymbols.force(
                            WALL_SHEAR,
                            table.work(WALL_SHEAR, direct.plus(torsional).abs()).base()));
        }
        name(sheet, plan, actions);
        sheet.note(
                Note.Kind.REMARK,
                Text.of("Of {} load cases, each of which also acts reversed, these govern a wall.", cases.size()),
                load.patternReference());
        tabulate(sheet, cases.stream().filter(governing::contains).toList());
        table.print(sheet, Words.capitalized(load.kind()) + " shear in each wall, at strength level");
        return new WallShears(shears);
    }

    /** The first of the cases that give the largest shear. */
    private static Actions worst(RigidPlan plan, RigidPlan.Response wall, List<Actions> cases) {
        Actions worst = cases.get(0);
        Expr largest = worst.shear(plan, wall).abs();
        for (Actions each : cases.subList(1, cases.size())) {
            Expr shear = each.shear(plan, wall).abs();
            if (shear.exceeds(largest)) {
                worst = each;
                largest = shear;
            }
        }
        return worst;
    }

    private static void tabulate(Sheet sheet, List<StoryForces.Case> cases) {
        WorkedTable table = new WorkedTable();
        for (StoryForces.Case each : cases) {
            table.row("Case", each.pattern().name());
            for (Axis axis : Axis.values()) {
                if (each.pattern().factor(axis) == 0) {
                    table.show(each.inCase(axis));
                } else {
                    table.workInCell(each.inCase(axis).symbol(), each.shearFormula(axis));
                }
            }
            table.workInCell(StoryForces.TORQUE, each.torqueFormula());
        }
        table.print(sheet, "");
    }

    /** The signed shears of the cases that act along one axis, unmoved, so that a host can take a free body. */
    private static void name(Sheet sheet, RigidPlan plan, List<Actions> cases) {
        for (Axis axis : Axis.values()) {
            LoadPattern plain = LoadPattern.along(axis, "", 1, 0, true);
            cases.stream()
                    .filter(each -> Stream.of(Axis.values())
                            .allMatch(along -> each.source().pattern().factor(along) == plain.factor(along)
                                    && each.source().pattern().shift(along) == 0))
                    .findFirst()
                    .ifPresent(each -> plan.responses.forEach(wall -> sheet.scope(axis.label())
                            .scope("wall." + wall.wall().id())
                            .value(
                                    "shear",
                                    PlanSymbols.force(
                                            WALL_SHEAR, each.shear(plan, wall).base()))));
        }
    }
}
