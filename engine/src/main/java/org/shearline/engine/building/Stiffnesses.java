package org.shearline.engine.building;

import static org.shearline.engine.building.PlanSymbols.row;
import static org.shearline.engine.rules.Symbols.STIFFNESS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.wall.WallTrials;

/** The stiffness of each wall of a story: as given, or the secant to its deflection at its own design capacity. */
final class Stiffnesses {
    private final Map<String, Variable> byWall = new HashMap<>();

    Stiffnesses(Sheet sheet, Story story, WallTrials trials, LoadKind load) {
        List<List<Text>> rows = new ArrayList<>();
        for (PlanWall wall : story.walls()) {
            Optional<Variable> capacity =
                    wall.wall().stiffness().isPresent() ? Optional.empty() : trials.capacity(wall.alone(false), load);
            Optional<Variable> deflection =
                    capacity.flatMap(shear -> trials.deflection(wall.alone(false), load, shear.to(Unit.NEWTON)));
            Variable stiffness = deflection
                    .map(movement -> Variable.of(STIFFNESS, secant(capacity.orElseThrow(), movement)))
                    .orElseGet(() ->
                            Variable.of(STIFFNESS, wall.wall().stiffness().orElse(Quantity.of(0, Unit.KIP_PER_INCH))));
            byWall.put(wall.id(), sheet.scope("wall." + wall.id()).value("stiffness", stiffness));
            deflection.ifPresent(movement -> rows.add(row(wall.id(), capacity.orElseThrow(), movement, stiffness)));
        }
        if (!rows.isEmpty()) {
            Expr formula =
                    secant(PlanSymbols.force(Symbols.CAPACITY, 1), Variable.of(Symbols.DEFLECTION, Quantity.inches(1)));
            sheet.note(
                    Note.Kind.ASSUMPTION,
                    Text.of(
                            "A wall's stiffness is its {} design capacity over its deflection under that shear, by the equation of its own calculation, with no dead load or force from above.",
                            load));
            sheet.table(Table.of(
                    "Stiffness of each wall",
                    List.of(
                            Column.words("Wall"),
                            Column.numbers("{}", Symbols.CAPACITY),
                            Column.numbers("{}", Symbols.DEFLECTION),
                            Column.numbers("{} = {}", STIFFNESS, Text.formula(formula))),
                    rows));
        }
    }

    private static Expr secant(Variable shear, Variable deflection) {
        return shear.over(deflection);
    }

    Variable of(PlanWall wall) {
        return Objects.requireNonNull(byWall.get(wall.id()));
    }

    double total(List<PlanWall> walls) {
        return walls.stream().mapToDouble(wall -> of(wall).base()).sum();
    }
}
