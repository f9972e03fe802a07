package org.shearline.engine.mechanics.building;

import static org.shearline.engine.rules.Symbols.STIFFNESS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.mechanics.wall.PlacedWall;
import org.shearline.engine.mechanics.wall.TrialWorking;
import org.shearline.engine.mechanics.wall.WallTrials;
import org.shearline.engine.rules.tables.WorkedTable;

/** The stiffness of each wall of a story: as given, or the secant to its deflection at its own design capacity. */
final class Stiffnesses {
    private final Map<String, Variable> byWall = new HashMap<>();

    Stiffnesses(Sheet sheet, Story story, WallTrials trials, LoadKind load) {
        Sheet summary = sheet.section("");
        WorkedTable table = new WorkedTable();
        for (PlanWall wall : story.walls()) {
            PlacedWall alone = wall.alone(false);
            Optional<Variable> capacity =
                    wall.wall().stiffness().isPresent() ? Optional.empty() : trials.capacity(alone, load);
            Optional<TrialWorking> trial = capacity.flatMap(shear -> trials.working(alone, load, shear));
            Variable stiffness =
                    Variable.of(STIFFNESS, wall.wall().stiffness().orElse(Quantity.of(0, Unit.KIP_PER_INCH)));
            if (trial.isPresent()) {
                table.row("Wall", wall.id());
                table.words("Worked as", trial.get().wall());
                stiffness = table.work(
                        STIFFNESS,
                        table.show(capacity.orElseThrow())
                                .over(table.show(trial.get().deflection())));
                trial.get().printOnce(sheet, "Deflection of wall " + trial.get().wall() + " at its capacity");
            }
            byWall.put(wall.id(), sheet.scope("wall." + wall.id()).value("stiffness", stiffness));
        }
        if (!table.isEmpty()) {
            summary.note(
                    Note.Kind.ASSUMPTION,
                    Text.of(
                            "A wall's stiffness is its {} design capacity over its deflection under that shear, with no dead load or force from above. Walls that are built alike are worked once, in the highest story that has one. A wall that is not listed has its stiffness given, or none if its method does not apply.",
                            load));
            table.print(summary, "Stiffness of each wall");
        }
    }

    Variable of(PlanWall wall) {
        return Objects.requireNonNull(byWall.get(wall.id()));
    }

    Variable total(Symbol symbol, List<PlanWall> walls) {
        return Variable.of(
                symbol,
                Quantity.of(walls.stream().mapToDouble(wall -> of(wall).base()).sum(), Unit.NEWTON_PER_METER));
    }
}
