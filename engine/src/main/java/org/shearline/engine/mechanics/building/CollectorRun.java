package org.shearline.engine.mechanics.building;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.tables.WorkedTable;

/**
 * The free body of the collector along one line. It takes the diaphragm's force evenly along the edge on each side,
 * and the shear of each wall above along that wall; the walls below take all that as they share the story's shear.
 *
 * @param low the diaphragm's edge on the side of lesser coordinate, and likewise high
 * @param above the walls on the same line in the story above, if there is such a story
 */
record CollectorRun(
        Deliveries.Delivery delivery,
        List<Interval> low,
        List<Interval> high,
        Optional<List<LoadedWall>> above,
        List<LoadedWall> below) {
    static final Symbol FORCE = Symbol.of("N", Measure.FORCE, "Axial force in a collector");
    private static final Symbol EDGE =
            Symbol.of("ℓ", Measure.LENGTH, "Length of a diaphragm's edge on the low (1) or high (2) side of a line");
    private static final Symbol PASSED = Symbol.of("s", Measure.LENGTH, "Length of an edge or wall before a place");
    private static final Symbol GIVEN =
            Symbol.of("η_d", Measure.FACTOR, "Share of a line's force that the diaphragm has delivered up to a place");
    private static final Symbol BROUGHT =
            Symbol.of("V_u", Measure.FORCE, "Shear that the walls above have brought to a line up to a place");
    private static final Symbol TAKEN =
            Symbol.of("V_c", Measure.FORCE, "Shear that the walls of a line have taken up to a place");

    /** Where a wall is along the line, and its shear in newtons. */
    record LoadedWall(Interval extent, double shear) {
        static List<LoadedWall> of(WallLine line, WallShears shears) {
            return line.walls().stream()
                    .map(wall -> new LoadedWall(
                            wall.extent(line.axis()), shears.of(wall).base()))
                    .toList();
        }
    }

    private record Station(double place, Variable force) {}

    static void explain(Sheet sheet) {
        Expr byOneWall = PlanSymbols.force(PlanSymbols.WALL_SHEAR, 1)
                .times(Variable.of(PASSED, Vector.length(1)))
                .over(Variable.of(Symbols.WALL_LENGTH, Vector.length(1)));
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "A line takes from the diaphragm the larger of its share of {} and its gain in shear. That comes evenly along the edge {} on the low (1) and the high (2) side, as each is loaded up to midspan. A length {} of an edge or a wall lies before the place in question. {} sums {} over the line's walls, and {} over those above, whose shear the collector also moves.",
                        LevelDiaphragmDesign.FORCE,
                        EDGE,
                        PASSED,
                        TAKEN,
                        Text.formula(byOneWall),
                        BROUGHT));
    }

    /** Works the largest force. It changes its slope only where an edge or a wall starts or ends. */
    Variable largest(WorkedTable table) {
        Stream<Interval> walls =
                Stream.concat(above.orElse(List.of()).stream(), below.stream()).map(LoadedWall::extent);
        Station peak = Stream.of(low.stream(), high.stream(), walls)
                .flatMap(Function.identity())
                .flatMap(interval -> Stream.of(interval.from(), interval.to()))
                .distinct()
                .sorted()
                .map(at -> new Station(at, force(new WorkedTable(), at)))
                .reduce((first, second) -> second.force().exceeds(first.force()) ? second : first)
                .orElseThrow();
        return force(table, peak.place());
    }

    private Variable force(WorkedTable table, double at) {
        WallLine line = delivery.line();
        table.row("Line", line.name());
        table.words("Largest at", Text.equation(PlanSymbols.place(line.axis(), "", at)));
        Variable given = delivered(table, at);
        Expr taken =
                table.show(shearBefore(TAKEN, below, at)).over(shearBefore(Deliveries.WALLS, below, Double.MAX_VALUE));
        Variable force = delivery.force();
        if (above.isEmpty()) {
            return table.work(FORCE, force.times(given.minus(taken).abs()));
        }
        Variable brought = table.show(shearBefore(BROUGHT, above.get(), at));
        Expr whole = force.plus(shearBefore(PlanSymbols.FROM_ABOVE, above.get(), Double.MAX_VALUE));
        return table.work(
                FORCE,
                force.times(given).plus(brought).minus(whole.times(taken)).abs());
    }

    private Variable delivered(WorkedTable table, double at) {
        Expr ofLow = edgeBefore(table, low, "1", at);
        Expr ofHigh = edgeBefore(table, high, "2", at);
        Expr sides = delivery.low().plus(delivery.high());
        return sides.base() > 0
                ? table.work(
                        GIVEN,
                        delivery.low()
                                .times(ofLow)
                                .plus(delivery.high().times(ofHigh))
                                .over(sides))
                : table.workInCell(GIVEN, ofLow.plus(ofHigh).over(Expr.constant(2)));
    }

    private static Expr edgeBefore(WorkedTable table, List<Interval> edge, String side, double at) {
        double before = edge.stream().mapToDouble(part -> part.lengthBefore(at)).sum();
        double length = edge.stream().mapToDouble(Interval::length).sum();
        return table.show(PASSED.at(side), Vector.length(before))
                .over(table.show(EDGE.at(side), Vector.length(length)));
    }

    private static Variable shearBefore(Symbol symbol, List<LoadedWall> walls, double at) {
        return PlanSymbols.force(
                symbol,
                walls.stream()
                        .mapToDouble(wall -> wall.shear()
                                * wall.extent().lengthBefore(at)
                                / wall.extent().length())
                        .sum());
    }
}
