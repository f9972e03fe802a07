package org.shearline.engine.mechanics.building;

import static org.shearline.engine.mechanics.building.PlanSymbols.LINE_SHEAR;
import static org.shearline.engine.mechanics.building.PlanSymbols.WALL_SHEAR;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.input.InputException;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Distribution;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.mechanics.wall.TrialWorking;
import org.shearline.engine.mechanics.wall.WallTrials;
import org.shearline.engine.mechanics.wall.shear.RisingRoot;
import org.shearline.engine.rules.Clause;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.tables.WorkedTable;

/** Shares the shear of a line among its walls as a wall's segments share theirs. */
record LineSharing(WallTrials trials, WoodStandard standard) {
    private static final Symbol LINE_CAPACITY =
            Symbol.of("ΣV_cap", Measure.FORCE, "Sum of the capacities of the walls in a line");

    /** Whether the walls of a line share by capacity, and so take the factor for narrow segments that goes with it. */
    static boolean isByCapacity(WallLine line) {
        return line.walls().size() > 1
                && !line.walls().stream().allMatch(wall -> wall.wall().distribution() == Distribution.DEFLECTION);
    }

    WallShears share(Sheet sheet, LoadKind load, Map<WallLine, Variable> lineShears) {
        Map<String, Variable> shears = new HashMap<>();
        WorkedTable byCapacity = new WorkedTable();
        WorkedTable byDeflection = new WorkedTable();
        Sheet tables = sheet.section("");
        lineShears.forEach((line, signed) -> {
            Variable shear = Variable.of(LINE_SHEAR, signed.abs());
            if (line.walls().size() == 1) {
                shears.put(line.walls().get(0).id(), Variable.of(WALL_SHEAR, shear));
            } else if (isByCapacity(line) || working(line, load).isEmpty()) {
                shears.putAll(byCapacity(byCapacity, line, load, shear));
            } else {
                shears.putAll(byDeflection(sheet, byDeflection, line, load, shear));
            }
        });
        String name = Words.capitalized(load);
        if (!byCapacity.isEmpty()) {
            tables.note(
                    Note.Kind.REMARK,
                    Text.plain(
                            "Walls in one line share its shear in proportion to the capacities from their own calculations."),
                    standard.cite(Clause.SHARING_BY_CAPACITY));
            byCapacity.print(tables, name + " shear in each wall that shares a line");
        }
        if (!byDeflection.isEmpty()) {
            tables.note(
                    Note.Kind.REMARK,
                    Text.plain(
                            "These walls share their line's shear so as to deflect alike, by their deflection equations where they have the data, with no dead load or force from above. The shares are found by iteration, and the steps after the table prove each deflection."),
                    standard.cite(Clause.EQUAL_DEFLECTION));
            byDeflection.print(tables, name + " shear by equal deflection");
        }
        return new WallShears(shears);
    }

    private Variable capacity(PlanWall wall, LoadKind load, boolean sharesLine) {
        return Variable.of(
                Symbols.CAPACITY,
                trials.capacity(wall.alone(sharesLine), load).orElse(PlanSymbols.force(Symbols.CAPACITY, 0)));
    }

    private List<PlanWall> working(WallLine line, LoadKind load) {
        return line.walls().stream()
                .filter(wall -> capacity(wall, load, false).base() > 0)
                .toList();
    }

    /** Where no wall of the line has any capacity they take equal parts, so that the force does not vanish. */
    private Map<String, Variable> byCapacity(WorkedTable table, WallLine line, LoadKind load, Variable shear) {
        List<Variable> capacities =
                line.walls().stream().map(wall -> capacity(wall, load, true)).toList();
        Variable total = Variable.of(LINE_CAPACITY, Expr.sum(capacities));
        Map<String, Variable> shears = new HashMap<>();
        for (int i = 0; i < capacities.size(); i++) {
            String wall = line.walls().get(i).id();
            start(table, wall, line, shear);
            Variable capacity = table.show(capacities.get(i));
            table.show(total);
            shears.put(
                    wall,
                    total.base() == 0
                            ? table.workInCell(WALL_SHEAR, shear.over(Expr.constant(capacities.size())))
                            : table.work(WALL_SHEAR, shear.times(capacity.over(total))));
        }
        return shears;
    }

    private Map<String, Variable> byDeflection(
            Sheet sheet, WorkedTable table, WallLine line, LoadKind load, Variable shear) {
        List<PlanWall> walls = working(line, load);
        List<DoubleUnaryOperator> curves = walls.stream()
                .<DoubleUnaryOperator>map(wall -> force -> trials.deflection(
                                wall.alone(false), load, Variable.of(WALL_SHEAR, Quantity.of(force, Unit.NEWTON)))
                        .orElseThrow(() -> lacksStiffness(wall))
                        .base())
                .toList();
        List<Double> solution = RisingRoot.shares(curves, shear.base()).forces();
        Map<String, Variable> shears = new HashMap<>();
        for (int i = 0; i < walls.size(); i++) {
            PlanWall wall = walls.get(i);
            start(table, wall.id(), line, shear);
            Variable part = table.show(PlanSymbols.force(WALL_SHEAR, solution.get(i)));
            TrialWorking trial = trials.working(wall.alone(false), load, part).orElseThrow();
            table.show(trial.deflection());
            table.words("Worked as", trial.wall());
            trial.printOnce(sheet, "Deflection of wall " + trial.wall() + " under its share");
            shears.put(wall.id(), part);
        }
        return shears;
    }

    private static void start(WorkedTable table, String wall, WallLine line, Variable shear) {
        table.row("Wall", wall);
        table.words("Line", line.name());
        table.show(shear);
    }

    private InputException lacksStiffness(PlanWall wall) {
        return wall.findings()
                .refusal(
                        "distribution",
                        "deflection needs stiffness data; give "
                                + Words.list(trials.missingForDeflection(wall.wall())));
    }
}
