package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Profile;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.loads.LevelForce;
import org.shearline.engine.rules.tables.WorkedTable;

/**
 * How a level's force lies across the plan.
 *
 * @param across the axis along which places are measured
 * @param profile the plan's depth, or a shape that the wind's line load follows
 */
record Spread(LoadKind kind, Axis across, Profile profile, Basis basis, Variable force) {
    static final Symbol PART = Symbol.of("P_t", Measure.FORCE, "Part of a level's force within a width of the plan");
    private static final Symbol AREA = Symbol.of("A", Measure.AREA, "Plan area of a level");
    private static final Symbol PART_AREA = Symbol.of("A_t", Measure.AREA, "Plan area within a width of the plan");

    private static final Symbol PART_WIDTH = Symbol.of("B_t", Measure.LENGTH, "Width of a part of the plan");
    private static final Symbol DEPTH = Symbol.of("d", Measure.LENGTH, "Depth of the plan along the force");

    /** What a part of the force goes by. */
    enum Basis {
        AREA,
        WIDTH,
        LINE_LOAD
    }

    /** A part of the plan or of its force, and where its centroid is. */
    record Part(Variable amount, Variable place) {
        Part numbered(int number) {
            return new Part(
                    Variable.of(amount.symbol().at(number), amount),
                    Variable.of(place.symbol().at("t," + number), place));
        }
    }

    /** A strip's part of the plan or the force, and what its second moment is found from. */
    record Strip(Part part, Expr width, Variable atFrom, Variable atTo) {}

    /** Both directions of a load have one basis, so that one table can hold them. */
    static Spread of(Story story, BuildingLoad load, Axis axis, Variable force) {
        Axis across = axis.other();
        Outline outline = story.outline();
        if (load.kind() == LoadKind.SEISMIC) {
            return new Spread(load.kind(), across, outline.depth(axis), Basis.AREA, force);
        }
        boolean uneven = Stream.of(Axis.values())
                .anyMatch(each -> load.on(story.number(), each).spread().isPresent());
        return new Spread(
                load.kind(),
                across,
                load.on(story.number(), axis)
                        .spread()
                        .orElseGet(() -> Profile.uniform(outline.min(across), outline.max(across))),
                uneven ? Basis.LINE_LOAD : Basis.WIDTH,
                force);
    }

    /** Of the force that the story below carries, rather than that for which the diaphragm is designed. */
    static Spread ofLevelForce(Story story, BuildingLoad load, Axis axis) {
        return of(
                story,
                load,
                axis,
                Variable.of(
                        PlanSymbols.LEVEL_FORCE, load.on(story.number(), axis).force()));
    }

    /** As in "seismic force along x". */
    String name() {
        return kind.label() + " force along " + across.other().label();
    }

    Variable place(String label, double meters) {
        return PlanSymbols.place(across, label, meters);
    }

    private Variable area() {
        return Variable.of(AREA, Quantity.of(profile.total(), Unit.SQUARE_METER));
    }

    /** Puts into a row what the parts of the force are found from. */
    void showWhole(WorkedTable table) {
        if (basis != Basis.LINE_LOAD) {
            table.common(force);
            table.common(whole());
        }
    }

    private Variable whole() {
        return basis == Basis.AREA ? area() : Variable.of(PlanSymbols.SIZE, Vector.length(profile.total()));
    }

    /** Works the force within a stretch, in a row that shows the whole. The label tells it from others in that row. */
    Variable within(WorkedTable table, Interval stretch, String label) {
        if (basis == Basis.LINE_LOAD) {
            return underLineLoad(table, stretch, PART.at(label));
        }
        double amount = profile.integral(stretch.from(), stretch.to(), place -> 1);
        Variable part = basis == Basis.AREA
                ? table.show(
                        PART_AREA.at(label),
                        Quantity.of(Math.abs(amount) < Vector.HAIR ? 0 : amount, Unit.SQUARE_METER))
                : table.show(PART_WIDTH.at(label), Vector.length(amount));
        return table.work(PART.at(label), force.times(part).over(whole()));
    }

    private Variable underLineLoad(WorkedTable table, Interval stretch, Symbol symbol) {
        List<Expr> strips = new ArrayList<>();
        for (Profile.Piece piece : profile.strips(stretch.from(), stretch.to())) {
            Variable width = Variable.of(PART_WIDTH, Vector.length(piece.to() - piece.from()));
            Variable atFrom = ordinate("a", piece.atFrom());
            strips.add(piece.isEven() ? atFrom.times(width) : trapezoid(atFrom, ordinate("b", piece.atTo()), width));
        }
        return strips.isEmpty()
                ? table.show(PlanSymbols.force(symbol, 0))
                : table.workWithNumbers(symbol, Expr.sum(strips));
    }

    private static Expr trapezoid(Variable atFrom, Variable atTo, Expr width) {
        return atFrom.plus(atTo).times(width).over(Expr.constant(2));
    }

    /** Works a strip's area or, for wind, its force. */
    Strip strip(WorkedTable table, Profile.Piece piece) {
        Variable from = table.show(place("a", piece.from()));
        Variable to = table.show(place("b", piece.to()));
        Variable atFrom = table.show(ordinate("a", piece.atFrom()));
        Variable atTo = table.show(ordinate("b", piece.atTo()));
        Expr width = to.minus(from);
        Expr both = atFrom.plus(atTo);
        Variable amount = table.work(basis == Basis.AREA ? PART_AREA : PART, trapezoid(atFrom, atTo, width));
        Variable place = table.work(
                PlanSymbols.coordinate(across).at("t"),
                from.plus(width.times(atFrom.plus(Expr.constant(2).times(atTo)))
                        .over(Expr.constant(3).times(both))));
        return new Strip(new Part(amount, place), width, atFrom, atTo);
    }

    /** Works a strip's force. */
    Part load(WorkedTable table, Profile.Piece piece) {
        Part part = strip(table, piece).part();
        if (basis != Basis.AREA) {
            return part;
        }
        showWhole(table);
        return new Part(table.work(PART, force.times(part.amount()).over(area())), part.place());
    }

    private Variable ordinate(String end, double value) {
        return basis == Basis.AREA
                ? Variable.of(DEPTH.at(end), Vector.length(value))
                : Variable.of(
                        LevelForce.LINE_LOAD.at(end),
                        Quantity.of(force.base() * value / profile.total(), Unit.NEWTON_PER_METER));
    }

    /** Says where the ordinates of a strip come from. */
    Text ordinates() {
        return switch (basis) {
            case AREA -> Text.of("{} is the plan's depth at each side of a strip.", DEPTH);
            case WIDTH ->
                Text.of(
                        "The wind's line load is {} = {}, with {} and {}.",
                        LevelForce.LINE_LOAD,
                        Text.formula(force.over(whole())),
                        Text.equation(force),
                        Text.equation(whole()));
            case LINE_LOAD -> Text.EMPTY;
        };
    }

    /** Says where the line loads of an uneven wind come from, as no column of a table does. */
    static void explainLineLoad(Sheet sheet) {
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "The wind's line load {} sums those tabulated with the wind loads or, if none is, is the force over the plan's width.",
                        LevelForce.LINE_LOAD));
    }
}
