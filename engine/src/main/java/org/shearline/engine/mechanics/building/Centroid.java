package org.shearline.engine.mechanics.building;

import static org.shearline.api.math.Expr.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.engine.plan.Profile;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.tables.WorkedTable;

/** Works where a level's force acts, and how widely it lies about that place. */
final class Centroid {
    static final Symbol RADIUS =
            Symbol.of("r", Measure.LENGTH, "Radius of gyration of a level's force, or a part (t), about its centroid");

    private final Sheet sheet;
    private final Spread spread;
    private final String direction;
    private final List<Spread.Part> parts = new ArrayList<>();
    private final List<Variable> radii = new ArrayList<>();
    private final Variable place;
    private final Optional<Variable> radius;

    private Centroid(Sheet sheet, Story story, Spread spread, boolean withRadius) {
        this.sheet = sheet.scope(spread.across().other().label());
        this.spread = spread;
        direction = "along " + spread.across().other().label();
        Profile profile = spread.profile();
        List<Profile.Piece> strips = profile.strips(profile.from(), profile.to());
        Symbol symbol = PlanSymbols.coordinate(spread.across()).at("c," + story.id());
        if (strips.size() == 1 && strips.get(0).isEven()) {
            Variable from = spread.place("a", profile.from());
            Variable to = spread.place("b", profile.to());
            place = center(symbol, from.plus(to).over(constant(2)));
            radius = withRadius
                    ? Optional.of(radius(to.minus(from).over(constant(12).sqrt())))
                    : Optional.empty();
        } else {
            tabulate(strips, withRadius);
            place = center(symbol, mean(i -> parts.get(i).place()));
            radius = withRadius ? Optional.of(radius(mean(this::squaredDistance).sqrt())) : Optional.empty();
        }
    }

    /** The radius is needed only where the force is moved and a flexible diaphragm has to take it so. */
    static Centroid work(Sheet sheet, Story story, Spread spread, boolean withRadius) {
        return new Centroid(sheet, story, spread, withRadius);
    }

    /** Where a level's force acts on a rigid diaphragm: at any given center of mass, or else at its centroid. */
    static Variable resultant(Story story, BuildingLoad load, Axis axis) {
        return givenCenterOfMass(story, load, axis)
                .orElseGet(() -> work(Sheet.scratch(), story, Spread.ofLevelForce(story, load, axis), false).place);
    }

    static Optional<Variable> givenCenterOfMass(Story story, BuildingLoad load, Axis axis) {
        return story.level()
                .centerOfMass()
                .filter(given -> load.kind() == LoadKind.SEISMIC)
                .map(given -> PlanSymbols.place(
                        axis.other(), "m," + story.id(), Vector.of(given).along(axis.other())));
    }

    Variable place() {
        return place;
    }

    Variable radius() {
        return radius.orElseThrow();
    }

    private void tabulate(List<Profile.Piece> strips, boolean withRadius) {
        WorkedTable table = new WorkedTable();
        for (Profile.Piece piece : strips) {
            int number = parts.size() + 1;
            table.row("Strip", number);
            Spread.Strip strip = spread.strip(table, piece);
            parts.add(strip.part().numbered(number));
            if (withRadius) {
                radii.add(Variable.of(RADIUS.at("t," + number), table.work(RADIUS.at("t"), radiusOf(strip))));
            }
        }
        table.print(sheet, "Strips of the plan, for force " + direction, spread.ordinates());
    }

    private static Expr radiusOf(Spread.Strip strip) {
        Expr product = strip.atFrom().times(strip.atTo());
        Expr both = strip.atFrom().plus(strip.atTo());
        return strip.width()
                .times(constant(1)
                        .plus(constant(2).times(product).over(both.pow(2)))
                        .over(constant(18))
                        .sqrt());
    }

    private Expr squaredDistance(int strip) {
        return radii.get(strip)
                .pow(2)
                .plus(parts.get(strip).place().minus(place).pow(2));
    }

    private Expr mean(IntFunction<Expr> ofStrip) {
        return Expr.sum(IntStream.range(0, parts.size())
                        .mapToObj(i -> parts.get(i).amount().times(ofStrip.apply(i)))
                        .toList())
                .over(Expr.sum(parts.stream().map(Spread.Part::amount).toList()));
    }

    private Variable center(Symbol symbol, Expr formula) {
        return sheet.step("centroid", symbol, "Centroid of the force " + direction, formula, Symbols.GEOMETRY);
    }

    private Variable radius(Expr formula) {
        return sheet.step("gyration", RADIUS, "Its radius of gyration", formula, Symbols.GEOMETRY);
    }
}
