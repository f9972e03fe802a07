package org.shearline.engine.building;

import static org.shearline.engine.building.PlanSymbols.LINE_SHEAR;
import static org.shearline.engine.building.PlanSymbols.WALL_SHEAR;
import static org.shearline.engine.building.PlanSymbols.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Distribution;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.rules.Clause;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.WoodStandard;
import org.shearline.engine.rules.Words;
import org.shearline.engine.wall.WallTrials;
import org.shearline.engine.wall.shear.RisingRoot;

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
        List<List<Text>> byCapacity = new ArrayList<>();
        List<List<Text>> byDeflection = new ArrayList<>();
        lineShears.forEach((line, signed) -> {
            Variable shear = Variable.of(LINE_SHEAR, signed.abs());
            if (line.walls().size() == 1) {
                shears.put(line.walls().get(0).id(), Variable.of(WALL_SHEAR, shear));
            } else if (isByCapacity(line)
                    || line.walls().stream()
                            .allMatch(wall -> capacity(wall, load, false).base() == 0)) {
                byCapacity(line, load, shear, shears, byCapacity);
            } else {
                byDeflection(line, load, shear, shears, byDeflection);
            }
        });
        String name = Words.capitalized(load);
        if (!byCapacity.isEmpty()) {
            Variable any = PlanSymbols.force(Symbols.CAPACITY, 1);
            sheet.note(
                    Note.Kind.REMARK,
                    Text.plain("Walls in one line share its shear in proportion to their capacities."),
                    standard.cite(Clause.SHARING_BY_CAPACITY));
            sheet.table(Table.of(
                    name + " shear in each wall that shares a line",
                    List.of(
                            Column.words("Wall"),
                            Column.words("Line"),
                            Column.numbers("{}", LINE_SHEAR),
                            Column.numbers("{}", Symbols.CAPACITY),
                            Column.numbers("{}", LINE_CAPACITY),
                            Column.numbers(
                                    "{} = {}",
                                    WALL_SHEAR,
                                    Text.formula(share(
                                            Variable.of(LINE_SHEAR, any), any, Variable.of(LINE_CAPACITY, any))))),
                    byCapacity));
        }
        if (!byDeflection.isEmpty()) {
            sheet.note(
                    Note.Kind.REMARK,
                    Text.plain(
                            "These walls share their line's shear so as to deflect alike, with no dead load or force from above."),
                    standard.cite(Clause.EQUAL_DEFLECTION));
            sheet.table(Table.of(
                    name + " shear by equal deflection",
                    List.of(
                            Column.words("Wall"),
                            Column.words("Line"),
                            Column.numbers("{}", LINE_SHEAR),
                            Column.numbers("{}", WALL_SHEAR),
                            Column.numbers("{}", Symbols.DEFLECTION)),
                    byDeflection));
        }
        return new WallShears(shears);
    }

    private static Expr share(Variable shear, Variable capacity, Variable total) {
        return shear.times(capacity.over(total));
    }

    private Variable capacity(PlanWall wall, LoadKind load, boolean sharesLine) {
        return Variable.of(
                Symbols.CAPACITY,
                trials.capacity(wall.alone(sharesLine), load).orElse(PlanSymbols.force(Symbols.CAPACITY, 0)));
    }

    /** Where no wall of the line has any capacity they take equal parts, so that the force does not vanish. */
    private void byCapacity(
            WallLine line, LoadKind load, Variable shear, Map<String, Variable> shears, List<List<Text>> rows) {
        List<Variable> capacities =
                line.walls().stream().map(wall -> capacity(wall, load, true)).toList();
        Variable total = Variable.of(LINE_CAPACITY, Expr.sum(capacities));
        for (int i = 0; i < capacities.size(); i++) {
            String wall = line.walls().get(i).id();
            Variable part = Variable.of(
                    WALL_SHEAR,
                    total.base() == 0
                            ? shear.over(Expr.constant(capacities.size()))
                            : share(shear, capacities.get(i), total));
            shears.put(wall, part);
            rows.add(row(wall, line.name(), shear, capacities.get(i), total, part));
        }
    }

    private void byDeflection(
            WallLine line, LoadKind load, Variable shear, Map<String, Variable> shears, List<List<Text>> rows) {
        double total = shear.base();
        List<PlanWall> working = line.walls().stream()
                .filter(wall -> capacity(wall, load, false).base() > 0)
                .toList();
        List<DoubleUnaryOperator> curves = working.stream()
                .<DoubleUnaryOperator>map(
                        wall -> force -> deflection(wall, load, force).base())
                .toList();
        List<Double> solution = RisingRoot.shares(curves, total).forces();
        for (int i = 0; i < working.size(); i++) {
            Variable part = PlanSymbols.force(WALL_SHEAR, solution.get(i));
            shears.put(working.get(i).id(), part);
            rows.add(row(working.get(i).id(), line.name(), shear, part, deflection(working.get(i), load, part.base())));
        }
    }

    private Variable deflection(PlanWall wall, LoadKind load, double newtons) {
        return trials.deflection(wall.alone(false), load, Quantity.of(newtons, Unit.NEWTON))
                .orElseThrow(() -> wall.findings()
                        .refusal(
                                "distribution",
                                "deflection needs stiffness data; give "
                                        + Words.list(trials.missingForDeflection(wall.wall()))));
    }
}
