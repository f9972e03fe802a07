package org.shearline.engine.standards.massing;

import static org.shearline.api.math.Expr.constant;

import java.util.List;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.Building;
import org.shearline.api.model.BuildingLevel;
import org.shearline.api.model.Roof;
import org.shearline.api.model.RoofShape;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.loads.BuildingLoads;
import org.shearline.engine.rules.tables.Findings;

/**
 * A building's shape. A sloped roof is taken as one gable or hip over the rectangle that encloses the top level.
 *
 * @param levels from the lowest up
 */
public record Massing(List<BuildingLevel> levels, Roof roof) {
    private static final Symbol SLOPE = Symbol.of("s", Measure.FACTOR, "Roof slope, rise over run");
    private static final Symbol SPAN = Symbol.of("B_r", Measure.LENGTH, "Width of the roof across its ridge");
    private static final Symbol EAVE = Symbol.of("h_e", Measure.LENGTH, "Height of the eaves");
    private static final Symbol RISE = Symbol.of("h_r", Measure.LENGTH, "Rise of the roof");
    private static final Reference GEOMETRY = Reference.principle("Geometry");

    public static Massing of(Building building) {
        return new Massing(
                BuildingLoads.fromTheBase(building),
                building.roof().orElse(Roof.builder().shape(RoofShape.FLAT).build()));
    }

    public void validate(Findings findings) {
        Findings at = findings.within("building.roof");
        if (!isSloped()) {
            at.require(
                    roof.slope().isEmpty(),
                    "slope",
                    "does not belong to a flat roof; remove it, or make the shape gable or hip");
            return;
        }
        at.require(roof.slope().isPresent(), "slope", "is needed for a sloped roof: rise over run, such as 4/12");
        if (!at.require(
                !levels.get(top()).outline().isEmpty(),
                "shape",
                "needs the outline of the top level, " + id(top()) + ", to find the roof's height")) {
            return;
        }
        double longerInX = outline(top()).size(Axis.X) - outline(top()).size(Axis.Y);
        if (roof.shape() == RoofShape.GABLE) {
            at.require(
                    roof.ridge().isPresent() || Math.abs(longerInX) > Vector.HAIR,
                    "ridge",
                    "is needed for a gable roof on a square plan: x or y");
        } else {
            at.require(
                    span() < outline(top()).size(ridge()) + Vector.HAIR,
                    "ridge",
                    "runs along the longer side of a hip roof; remove it, or make it "
                            + ridge().other().label());
        }
    }

    /** The index of the highest level. */
    public int top() {
        return levels.size() - 1;
    }

    public String id(int level) {
        return levels.get(level).id();
    }

    public Outline outline(int level) {
        return Outline.of(levels.get(level).outline());
    }

    /** A level's height above the base, in meters. The base is level −1. */
    public double elevation(int level) {
        return level < 0 ? 0 : levels.get(level).elevation().base();
    }

    /** The height of the story below a level, in meters. */
    public double storyHeight(int level) {
        return elevation(level) - elevation(level - 1);
    }

    public boolean isSloped() {
        return roof.shape() != RoofShape.FLAT;
    }

    public Axis ridge() {
        return roof.ridge()
                .orElseGet(() -> outline(top()).size(Axis.X) >= outline(top()).size(Axis.Y) ? Axis.X : Axis.Y);
    }

    /** The roof's width across its ridge, in meters. */
    public double span() {
        return outline(top()).size(ridge().other());
    }

    /** The height of the ridge above the eaves, in meters. */
    public double rise() {
        return isSloped() ? riseFormula().base() : 0;
    }

    /** The area of the two ends of a gable roof. */
    Expr gableEnds() {
        return Variable.of(SPAN, Vector.length(span())).times(Variable.of(RISE, riseFormula()));
    }

    private Expr riseFormula() {
        return Variable.of(SLOPE, Quantity.number(roof.slope().orElseThrow()))
                .times(Variable.of(SPAN, Vector.length(span())))
                .over(constant(2));
    }

    /** States the mean height of the roof. */
    public Variable meanHeight(Sheet sheet, Symbol symbol) {
        Quantity eave = levels.get(top()).elevation();
        if (!isSloped()) {
            return sheet.input("height", symbol, "Height of the roof", eave);
        }
        String title = "Rise of the " + roof.shape().label() + " roof, with its ridge along " + ridge().label();
        Variable rise = sheet.step("rise", RISE, title, riseFormula(), GEOMETRY);
        return sheet.step(
                "height",
                symbol,
                "Mean height of the roof",
                Variable.of(EAVE, eave).plus(rise.over(constant(2))),
                GEOMETRY);
    }

    /** The part of a level's plan that the level above does not cover, in square meters. */
    public double roofArea(int level) {
        double whole = outline(level).area();
        double open = level == top() ? whole : whole - Overlap.area(outline(level), outline(level + 1));
        return open < Vector.HAIR * outline(level).perimeter() ? 0 : open;
    }
}
