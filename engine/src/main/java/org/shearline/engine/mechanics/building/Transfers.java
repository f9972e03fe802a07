package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.engine.rules.tables.WorkedTable;

/** Shares the shear of each wall above that stands on no line between the lines at each side of it. */
final class Transfers {
    private static final Symbol SUM =
            Symbol.of("ΣV_t", Measure.FORCE, "Sum of what a line takes from walls above that stand on no line");
    private static final Symbol PART =
            Symbol.of("V_t", Measure.FORCE, "What a line takes from a wall above that stands on no line");

    private record Share(WallLine line, double from, Variable force) {}

    private final List<Share> shares = new ArrayList<>();

    private final WorkedTable table = new WorkedTable();
    private final Spans spans;
    private final Spread spread;

    /** With {@code inCase} giving a wall's shear in the load case for which a line is worked. */
    Transfers(Spans spans, Loading loading, BiFunction<PointLoad, WallLine, PointLoad> inCase) {
        this.spans = spans;
        spread = loading.spread();
        for (PointLoad load : PointLoad.offset(loading.above(), spans.lines())) {
            List<WallLine> lines = spans.around(load.position());
            for (WallLine line : lines) {
                table.row("From", load.name());
                table.words("To line", line.name());
                Variable shear = table.show(PlanSymbols.force(
                        loading.symbol(), inCase.apply(load, line).force()));
                Expr part = shear;
                if (lines.size() > 1) {
                    part = Spans.lever(
                            shear,
                            table.show(spread.place("o", load.position())),
                            table.show(spread.place("l", line.position())),
                            table.show(spread.place(
                                    "n", lines.get(1 - lines.indexOf(line)).position())));
                }
                shares.add(new Share(line, load.position(), table.work(PART, part)));
            }
        }
    }

    void print(Sheet sheet) {
        table.print(
                sheet,
                "Walls above that stand on no line, " + spread.name(),
                spans.lines().size() > 1
                        ? Text.plain("The places are those of the wall (o), the line (l) and the next line (n).")
                        : Text.EMPTY);
    }

    Variable to(WallLine line) {
        return sum(line, SUM, share -> true);
    }

    /** What a line takes from the walls on its high or its low side, leaving out the relief from a far overhang. */
    Variable beside(WallLine line, boolean high) {
        return sum(
                line,
                SUM.at(high ? 2 : 1),
                share -> (share.from() >= line.position()) == high
                        && share.force().base() > 0);
    }

    private Variable sum(WallLine line, Symbol symbol, Predicate<Share> counted) {
        return PlanSymbols.force(
                symbol,
                shares.stream()
                        .filter(share -> share.line().name().equals(line.name()) && counted.test(share))
                        .mapToDouble(share -> share.force().base())
                        .sum());
    }

    boolean isEmpty() {
        return shares.isEmpty();
    }
}
