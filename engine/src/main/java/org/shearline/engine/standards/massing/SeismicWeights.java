package org.shearline.engine.standards.massing;

import static org.shearline.api.math.Expr.constant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Building;
import org.shearline.api.model.BuildingLevel;
import org.shearline.api.model.RoofShape;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.tables.WorkedTable;

/** The effective seismic weight of each level. */
public final class SeismicWeights {
    private static final Symbol WEIGHT = Symbol.of("w_x", Measure.BUILDING_FORCE, "Seismic weight of a level");
    private static final Symbol AREA = Symbol.of("A", Measure.AREA, "Plan area of a level");
    private static final Symbol ROOF_AREA = Symbol.of("A_s", Measure.AREA, "Plan area that is open to snow");
    private static final Symbol DEAD = Symbol.of("D", Measure.PRESSURE, "Dead load on the plan area");
    private static final Symbol PARTITIONS =
            Symbol.of("D_p", Measure.PRESSURE, "Weight of partitions on the plan area");
    private static final Symbol STORAGE = Symbol.of("L_s", Measure.PRESSURE, "Storage live load");
    private static final Symbol WALL = Symbol.of("D_w", Measure.PRESSURE, "Weight of the exterior walls on their area");
    private static final Symbol WALL_AREA = Symbol.of("A_w", Measure.AREA, "Area of wall that a level carries");
    private static final Symbol PERIMETER = Symbol.of("P", Measure.LENGTH, "Perimeter of the walls");
    private static final Symbol TRIBUTARY = Symbol.of("t", Measure.LENGTH, "Tributary height of the walls");
    private static final Symbol GABLES = Symbol.of("A_g", Measure.AREA, "Area of both gable ends");
    private static final Quantity NONE = Quantity.of(0, Unit.PSF);

    /**
     * What a load standard counts as seismic weight.
     *
     * @param snowThreshold the snow load up to which none counts
     * @param leastPartitions the least allowance for partitions, on a floor that has one
     */
    public record Rules(
            Symbol snow,
            double snowShare,
            Quantity snowThreshold,
            double storageShare,
            Quantity leastPartitions,
            Reference reference) {}

    private final Rules rules;
    private final Building building;
    private final Massing massing;
    private final WorkedTable walls = new WorkedTable();
    private final WorkedTable weights = new WorkedTable();

    public SeismicWeights(Rules rules, Building building) {
        this.rules = rules;
        this.building = building;
        massing = Massing.of(building);
    }

    public static boolean areKnown(Building building) {
        return building.levels().stream()
                .allMatch(level -> level.weight().isPresent() || level.dead().isPresent());
    }

    /** The weights from the lowest level up, with the working of those that are not given. */
    public List<Variable> state(Sheet sheet) {
        List<Integer> worked = new ArrayList<>();
        for (int level = massing.top(); level >= 0; level--) {
            BuildingLevel at = massing.levels().get(level);
            if (at.weight().isEmpty()) {
                worked.add(level);
            } else if (Stream.of(at.dead(), at.partitions(), at.storage(), at.snow())
                    .anyMatch(Optional::isPresent)) {
                sheet.note(
                        Note.Kind.WARNING,
                        Text.of("Level {} has a given weight, so its area loads are not added to it.", at.id()));
            }
        }
        Map<Integer, Variable> found = new HashMap<>();
        worked.forEach(level -> found.put(level, work(level, worked)));
        if (!worked.isEmpty()) {
            explain(sheet, worked);
        }
        walls.print(sheet, "Exterior walls");
        walls.printKey(sheet);
        weights.print(sheet, "Weight of each level");
        weights.printKey(sheet);
        return IntStream.rangeClosed(0, massing.top())
                .mapToObj(level -> massing.levels()
                        .get(level)
                        .weight()
                        .map(given -> Variable.of(WEIGHT, given))
                        .orElseGet(() -> Objects.requireNonNull(found.get(level))))
                .toList();
    }

    private void explain(Sheet sheet, List<Integer> worked) {
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "A level carries the exterior walls for half the story below (b) and half the story above (a), with no deduction for openings; the top level carries any parapet and gable ends. Snow counts{} on the area that no level covers.",
                        rules.snowThreshold().exceeds(NONE)
                                ? Text.of(" where it exceeds {},", Text.amount(rules.snowThreshold(), Measure.PRESSURE))
                                : Text.EMPTY),
                rules.reference());
        for (int level : worked) {
            Quantity partitions = massing.levels().get(level).partitions().orElse(NONE);
            if (partitions.exceeds(NONE) && rules.leastPartitions().exceeds(partitions)) {
                sheet.note(
                        Note.Kind.WARNING,
                        Text.of(
                                "The partitions of level {} are taken as given. A floor that must allow for partitions takes at least {}.",
                                massing.id(level),
                                Text.amount(rules.leastPartitions(), Measure.PRESSURE)),
                        rules.reference());
            }
        }
    }

    /** A load that no level has is left out of the table. */
    private Variable work(int level, List<Integer> worked) {
        BuildingLevel at = massing.levels().get(level);
        weights.row("Level", at.id());
        Variable area = weights.show(AREA, Quantity.of(massing.outline(level).area(), Unit.SQUARE_METER));
        Expr load = weights.show(DEAD, at.dead().orElseThrow());
        if (worked.stream()
                .anyMatch(each -> massing.levels().get(each).partitions().isPresent())) {
            load = load.plus(weights.show(PARTITIONS, at.partitions().orElse(NONE)));
        }
        if (worked.stream()
                .anyMatch(each -> massing.levels().get(each).storage().isPresent())) {
            load = load.plus(constant(rules.storageShare())
                    .times(weights.show(STORAGE, at.storage().orElse(NONE))));
        }
        Expr weight = load.times(area);
        if (worked.stream().anyMatch(each -> snow(each).exceeds(NONE))) {
            weight = weight.plus(constant(rules.snowShare())
                    .times(weights.show(rules.snow(), snow(level)))
                    .times(weights.show(ROOF_AREA, Quantity.of(massing.roofArea(level), Unit.SQUARE_METER))));
        }
        Variable wall = weights.show(WALL, building.wallWeight().orElseThrow());
        return weights.work(WEIGHT, weight.plus(wall.times(weights.show(wallArea(level)))));
    }

    /** The snow that counts. A lower roof with none of its own has that of the top level. */
    private Quantity snow(int level) {
        return massing.levels()
                .get(level)
                .snow()
                .or(() -> massing.levels().get(massing.top()).snow())
                .filter(snow -> snow.exceeds(rules.snowThreshold()))
                .orElse(NONE);
    }

    private Variable wallArea(int level) {
        boolean top = level == massing.top();
        double above =
                top ? massing.roof().parapet().map(Quantity::base).orElse(0.0) : massing.storyHeight(level + 1) / 2;
        walls.row("Level", massing.id(level));
        Expr area = band("b", level, massing.storyHeight(level) / 2).plus(band("a", top ? level : level + 1, above));
        if (massing.roof().shape() == RoofShape.GABLE) {
            area = area.plus(
                    top
                            ? walls.workInCell(GABLES, massing.gableEnds())
                            : walls.show(GABLES, Quantity.of(0, Unit.SQUARE_METER)));
        }
        return walls.work(WALL_AREA, area);
    }

    private Expr band(String side, int story, double height) {
        return walls.show(
                        PERIMETER.at(side), Vector.length(massing.outline(story).perimeter()))
                .times(walls.show(TRIBUTARY.at(side), Vector.length(height)));
    }
}
