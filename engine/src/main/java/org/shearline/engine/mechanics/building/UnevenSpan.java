package org.shearline.engine.mechanics.building;

import static org.shearline.api.math.Expr.constant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.shearline.api.units.Quantity;
import org.shearline.api.units.UnitSystem;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Profile;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.tables.WorkedTable;

/** Works a bay as a beam under its real load, strip by strip, and finds an even load to stand for that. */
final class UnevenSpan {
    private static final Symbol REACTION =
            Symbol.of("R", Measure.FORCE, "Reaction of a diaphragm span, at its left (L) or right (R) line");
    private static final Symbol MOMENT = Symbol.of(
            "M_d", Measure.MOMENT, "Largest moment in a diaphragm span, or that of an overhang at its left or right");
    private static final Symbol TIP = Symbol.of("P_tip", Measure.FORCE, "Force at the free edge of a cantilever");

    /** Halving a span this often leaves less than a double's last digit. */
    private static final int HALVINGS = 60;

    private final Sheet sheet;
    private final Bay bay;
    private final List<Bay> overhangs;
    private final Loading loading;
    private final Spread spread;
    private final Variable span;
    private final WorkedTable strips = new WorkedTable();
    private final List<Text> walls = new ArrayList<>();
    private int stripCount;

    private record Supports(Variable left, Variable right) {}

    /** The overhangs are those that the bay's own lines hold. */
    UnevenSpan(Sheet sheet, Bay bay, List<Bay> overhangs, Loading loading) {
        this.sheet = sheet;
        this.bay = bay;
        this.overhangs = overhangs;
        this.loading = loading;
        spread = loading.spread();
        span = Variable.of(EvenLoad.SPAN, Vector.length(bay.length()));
    }

    EvenLoad work() {
        return bay.isSimple() ? asSpan() : asCantilever();
    }

    private EvenLoad asCantilever() {
        List<Spread.Part> parts = strips(bay.reach());
        List<Spread.Part> standing = walls(bay.reach());
        print();
        Variable reaction = step("reaction", REACTION, "Reaction", total(parts));
        Variable moment = step("moment", MOMENT, "Moment at the line", aboutRoot(bay, parts));
        Variable even = evenLoad(reaction, constant(2).times(moment));
        return new EvenLoad(
                even,
                standing.stream().anyMatch(wall -> wall.amount().base() > 0)
                        ? Optional.of(step("tipLoad", TIP, "Walls above, taken at the free edge", total(standing)))
                        : Optional.empty());
    }

    /** An overhang's moment adds to the shear at its end of the span. The relief that it gives elsewhere is ignored. */
    private EvenLoad asSpan() {
        double peak = whereShearIsZero();
        List<Spread.Part> before = parts(new Interval(bay.from(), peak));
        List<Spread.Part> parts = new ArrayList<>(before);
        parts.addAll(parts(new Interval(peak, bay.to())));
        Map<Bay, List<Spread.Part>> beyond = new LinkedHashMap<>();
        overhangs.forEach(overhang -> beyond.put(overhang, parts(overhang.reach())));
        print();
        Supports supports = supports(sheet, parts);
        Variable at = sheet.solved(
                "peak",
                PlanSymbols.coordinate(spread.across()).at("M"),
                "Place where the shear passes zero",
                Vector.length(peak),
                Symbols.STATICS);
        Expr sagging = supports.left().times(at.minus(spread.place("L", bay.from())));
        for (Spread.Part part : before) {
            sagging = sagging.minus(part.amount().times(at.minus(part.place())));
        }
        List<Expr> moments = new ArrayList<>(List.of(step("moment", MOMENT, "Moment there", sagging)));
        List<Expr> shears = new ArrayList<>(List.of(supports.left(), supports.right()));
        beyond.forEach((overhang, loads) -> {
            boolean left = overhang.from() < bay.from();
            Variable moment = step(
                    left ? "leftMoment" : "rightMoment",
                    MOMENT.at(left ? "L" : "R"),
                    "Moment of the overhang " + overhang.name(),
                    aboutRoot(overhang, loads));
            moments.add(moment);
            shears.set(left ? 0 : 1, shears.get(left ? 0 : 1).plus(moment.over(span)));
        });
        return new EvenLoad(
                evenLoad(constant(2).times(Expr.max(shears)), constant(8).times(Expr.max(moments))), Optional.empty());
    }

    private Supports supports(Sheet page, List<Spread.Part> parts) {
        Variable left = spread.place("L", bay.from());
        Expr moment = sum(parts, part -> part.amount().times(part.place().minus(left)), Measure.MOMENT);
        Variable right = page.step(
                "rightReaction", REACTION.at("R"), "Reaction at the right line", moment.over(span), Symbols.STATICS);
        return new Supports(
                page.step(
                        "leftReaction",
                        REACTION.at("L"),
                        "Reaction at the left line",
                        total(parts).minus(right),
                        Symbols.STATICS),
                right);
    }

    /** The load is all one way, so the shear only falls along the span. */
    private double whereShearIsZero() {
        UnevenSpan whole = new UnevenSpan(Sheet.scratch(), bay, overhangs, loading);
        double reaction =
                supports(Sheet.scratch(), whole.parts(bay.reach())).left().base();
        double low = bay.from();
        double high = bay.to();
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (loading.on(new Interval(bay.from(), middle)) < reaction) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Expr aboutRoot(Bay overhang, List<Spread.Part> parts) {
        boolean heldAtLeft = overhang.root().orElseThrow() == overhang.from();
        // Seen from the span beside it, an overhang's root is that span's support.
        boolean left = overhang.equals(bay) == heldAtLeft;
        Variable root = spread.place(left ? "L" : "R", overhang.root().orElseThrow());
        return sum(
                parts,
                part -> part.amount().times(heldAtLeft ? part.place().minus(root) : root.minus(part.place())),
                Measure.MOMENT);
    }

    private Variable evenLoad(Expr forShear, Expr forMoment) {
        Expr larger = Expr.max(forShear.over(span), forMoment.over(span.pow(2)));
        return step(
                "evenLoad",
                EvenLoad.SYMBOL,
                "Even load for no less shear or moment",
                bay.share() < 1
                        ? PlanSymbols.factor(EvenLoad.SHARE, bay.share()).times(larger)
                        : larger);
    }

    private List<Spread.Part> parts(Interval stretch) {
        return Stream.concat(strips(stretch).stream(), walls(stretch).stream()).toList();
    }

    private List<Spread.Part> strips(Interval stretch) {
        List<Spread.Part> parts = new ArrayList<>();
        // A force of zero has no centroid.
        for (Profile.Piece piece : spread.force().base() == 0
                ? List.<Profile.Piece>of()
                : spread.profile().strips(stretch.from(), stretch.to())) {
            stripCount++;
            boolean beyond =
                    bay.isSimple() && (piece.to() < bay.from() + Vector.HAIR || piece.from() > bay.to() - Vector.HAIR);
            strips.row("Strip", stripCount + (beyond ? ", overhang" : ""));
            parts.add(spread.load(strips, piece).numbered(stripCount));
        }
        return parts;
    }

    private List<Spread.Part> walls(Interval stretch) {
        List<Spread.Part> parts = new ArrayList<>();
        for (PointLoad load : loading.within(stretch)) {
            int number = walls.size() + 1;
            Spread.Part part = new Spread.Part(
                    PlanSymbols.force(loading.symbol().at(number), load.force()),
                    spread.place("o," + number, load.position()));
            walls.add(Text.of(
                    "{} above gives {} at {}.",
                    load.name(),
                    Text.equation(part.amount()),
                    Text.equation(part.place())));
            parts.add(part);
        }
        return parts;
    }

    private void print() {
        strips.print(
                sheet,
                "Uneven load, " + spread.kind().label() + ", on span " + bay.id() + " " + bay.where(),
                Text.join(
                        " ",
                        List.of(
                                spread.ordinates(),
                                bay.isSimple()
                                        ? Text.plain("The strips are also cut where the shear passes zero.")
                                        : Text.EMPTY)));
        if (!walls.isEmpty()) {
            sheet.note(
                    Note.Kind.REMARK,
                    Text.of("On span {}, under {} load: {}", bay.id(), spread.kind(), Text.join(" ", walls)));
        }
    }

    private static Expr total(List<Spread.Part> parts) {
        return sum(parts, Spread.Part::amount, Measure.FORCE);
    }

    private static Expr sum(List<Spread.Part> parts, Function<Spread.Part, Expr> term, Measure measure) {
        return parts.isEmpty()
                ? constant(Quantity.of(0, measure.unit(UnitSystem.US)), measure)
                : Expr.sum(parts.stream().map(term).toList());
    }

    private Variable step(String id, Symbol symbol, String title, Expr formula) {
        return sheet.step(id, symbol, title, formula, Symbols.STATICS);
    }
}
