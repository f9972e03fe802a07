package org.shearline.engine.standards.asce7.wind;

import static org.shearline.api.math.Expr.constant;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.RoofShape;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Profile;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.tables.WorkedTable;
import org.shearline.engine.standards.massing.Massing;

/** Works the force on each wall, parapet and roof slope, for wind along one axis. */
final class Surfaces {
    private static final Symbol WIDTH = Symbol.of("B", Measure.LENGTH, "Width of the plan across the wind");
    private static final Symbol LENGTH = Symbol.of("L", Measure.LENGTH, "Length of the plan along the wind");

    private static final Symbol CP =
            Symbol.of("C_p", Measure.FACTOR, "External pressure coefficient, windward (w) or leeward (l)");
    private static final Symbol GCPN = Symbol.of("GC_pn", Measure.FACTOR, "Net pressure coefficient of a parapet");

    private static final Symbol FORCE = Symbol.of("P", Measure.BUILDING_FORCE, "Wind force on a surface");
    private static final Symbol PARAPET = Symbol.of("h_p", Measure.LENGTH, "Height of the parapet");
    private static final Symbol RISE = Symbol.of("h_r", Measure.LENGTH, "Rise of the roof");
    private static final Symbol RIDGE = Symbol.of("L_r", Measure.LENGTH, "Length of the ridge");
    private static final Symbol AREA =
            Symbol.of("A_v", Measure.AREA, "Area above the eaves, projected on a vertical plane");
    private static final double LEAST_SLOPE = 10;

    private final Sheet sheet;
    private final WindEdition edition;
    private final Massing massing;
    private final VelocityPressure wind;
    private final Axis axis;
    private final Variable windwardWall;
    private final List<Variable> leewardWalls = new ArrayList<>();

    /** States the walls' coefficients. A story with the proportions of the one below shares its coefficient. */
    Surfaces(Sheet sheet, WindEdition edition, Massing massing, VelocityPressure wind, Axis axis) {
        this.sheet = sheet;
        this.edition = edition;
        this.massing = massing;
        this.wind = wind;
        this.axis = axis;
        windwardWall = sheet.lookup(
                "CpWindwardWall",
                CP.at("w"),
                "Windward wall",
                Quantity.number(PressureCoefficients.WINDWARD_WALL),
                figure(),
                Text.EMPTY);
        for (int story = 0; story <= massing.top(); story++) {
            Quantity ratio = proportion(story);
            leewardWalls.add(
                    story > 0 && ratio.isSameAs(proportion(story - 1))
                            ? leewardWalls.get(story - 1)
                            : lookUp(
                                    "CpLeewardWall" + (story + 1),
                                    CP.at("l"),
                                    "Leeward wall, " + storiesLike(story),
                                    PressureCoefficients.leewardWall(ratio.value()),
                                    figure(),
                                    Text.of("L/B = {}", Text.amount(ratio, Measure.FACTOR))));
        }
    }

    private Variable lookUp(
            String id, Symbol symbol, String title, PressureCoefficients.Reading reading, Reference figure, Text row) {
        return sheet.lookup(
                id,
                symbol,
                title,
                Quantity.number(reading.value()),
                figure,
                Text.of("{}{}", row, reading.between()),
                reading.excerpt());
    }

    private String storiesLike(int first) {
        int last = first;
        while (last < massing.top() && proportion(last + 1).isSameAs(proportion(last))) {
            last++;
        }
        return last == first ? "story " + (first + 1) : "stories " + (first + 1) + " to " + (last + 1);
    }

    private Quantity proportion(int story) {
        return length(story).over(width(story)).to(Unit.NONE);
    }

    private Reference figure() {
        return edition.at("Figure 27.3-1");
    }

    List<Surface> walls(List<WallBand> bands) {
        WorkedTable table = new WorkedTable();
        List<Surface> surfaces = new ArrayList<>();
        for (WallBand band : bands) {
            table.row("Wall", band.name());
            Variable width = table.show(width(band.story()));
            table.show(length(band.story()));
            Variable height = table.show(Surface.HEIGHT, Vector.length(massing.storyHeight(band.story()) / 2));
            Variable leeward = table.show(leewardWalls.get(band.story()));
            Variable pressure = table.work(Surface.PRESSURE, onWall(band.pressure(), leeward));
            Variable force = table.work(FORCE, pressure.times(width).times(height));
            surfaces.add(new Surface(
                    band.level(),
                    band.name(),
                    shape(band.story(), height.base(), 0),
                    width.times(height),
                    false,
                    force));
        }
        table.print(sheet, "Force on the walls");
        return surfaces;
    }

    private Expr onWall(Variable windward, Variable leeward) {
        return wind.design(windwardWall.times(windward).minus(leeward.times(wind.atRoof())));
    }

    /** The coefficients of the windward and the leeward parapet, together. */
    static Variable parapetCoefficient(Sheet sheet, WindEdition edition) {
        return sheet.lookup(
                "GCpn",
                GCPN,
                "Net pressure coefficient of both parapets",
                Quantity.number(2.5),
                parapetClause(edition),
                Text.plain("+1.5 windward and −1.0 leeward"));
    }

    private static Reference parapetClause(WindEdition edition) {
        return edition.at("27.3.4").unconfirmed("The parapet coefficients of +1.5 and −1.0.");
    }

    /** The parapets, given the velocity pressure at their top times their coefficient. */
    Surface parapet(Expr pressure) {
        Variable height = Variable.of(PARAPET, massing.roof().parapet().orElseThrow());
        Variable width = width(massing.top());
        Variable force = sheet.step(
                "parapetForce",
                FORCE.at("p"),
                "Force on the parapets",
                wind.directed(pressure).times(width).times(height),
                parapetClause(edition));
        return new Surface(
                massing.top(), "Parapet", shape(massing.top(), height.base(), 0), width.times(height), false, force);
    }

    /** What stands above the eaves of a sloped roof: its gable ends or its slopes. */
    Surface roof() {
        int top = massing.top();
        Variable width = width(top);
        Variable rise = Variable.of(RISE, Vector.length(massing.rise()));
        boolean gable = massing.roof().shape() == RoofShape.GABLE;
        boolean alongRidge = massing.ridge() == axis;
        double crest = alongRidge ? 0 : width.base() - (gable ? 0 : massing.span());
        Expr projected;
        if (crest < Vector.HAIR) {
            projected = width.times(rise).over(constant(2));
        } else {
            projected = gable
                    ? width.times(rise)
                    : width.plus(Variable.of(RIDGE, Vector.length(crest)))
                            .times(rise)
                            .over(constant(2));
        }
        boolean end = gable && alongRidge;
        Variable area = sheet.step(
                "roofArea",
                AREA,
                end ? "Area of a gable end" : "Area of the roof, projected on a vertical plane",
                projected,
                Reference.principle("Geometry"));
        Variable force = end
                ? sheet.step(
                        "roofForce",
                        FORCE.at("g"),
                        "Force on the gable ends",
                        onWall(wind.atRoof(), leewardWalls.get(top)).times(area),
                        edition.presumed("Eq. 27.3-1"))
                : onSlopes(area);
        return new Surface(
                top, end ? "Gable" : "Roof", shape(top, rise.base(), (width.base() - crest) / 2), area, !end, force);
    }

    private Variable onSlopes(Variable area) {
        double slope = Math.toDegrees(Math.atan(massing.roof().slope().orElseThrow()));
        Text angle = Text.amount(Quantity.of(slope, Unit.DEGREE), Measure.ANGLE);
        if (slope < LEAST_SLOPE) {
            sheet.note(
                    Note.Kind.REMARK,
                    Text.of(
                            "At a slope of {}, suction is no less on the windward slope than on the leeward one. It may not reduce the shear, so the roof adds only to the minimum load.",
                            angle),
                    figure());
            return Variable.of(FORCE.at("r"), Quantity.pounds(0));
        }
        double ratio = wind.meanHeight().over(length(massing.top())).base();
        Text row = Text.of("Slope {}; h/L = {}", angle, Text.amount(Quantity.number(ratio), Measure.FACTOR));
        Reference figure = massing.roof().shape() == RoofShape.HIP
                ? figure().derived(
                                "That the slopes of a hip roof that face the wind, and away, take the coefficients for wind normal to a ridge.")
                : figure();
        Variable least = lookUp(
                "CpWindwardRoof1",
                CP.at("w1"),
                "Windward slope, first case",
                PressureCoefficients.leastWindwardRoof(ratio, slope),
                figure,
                row);
        Variable greatest = lookUp(
                "CpWindwardRoof2",
                CP.at("w2"),
                "Windward slope, second case",
                PressureCoefficients.greatestWindwardRoof(ratio, slope),
                figure,
                row);
        Variable leeward = lookUp(
                "CpLeewardRoof",
                CP.at("lr"),
                "Leeward slope",
                PressureCoefficients.leewardRoof(ratio, slope),
                figure,
                row);
        Expr net = Expr.max(List.of(least.minus(leeward), greatest.minus(leeward), constant(0)));
        return sheet.step(
                "roofForce",
                FORCE.at("r"),
                "Force on the roof, which may not reduce the shear",
                wind.design(wind.atRoof().times(net)).times(area),
                edition.presumed("Eq. 27.3-1"));
    }

    private Variable width(int story) {
        return Variable.of(WIDTH, Vector.length(massing.outline(story).size(axis.other())));
    }

    private Variable length(int story) {
        return Variable.of(LENGTH, Vector.length(massing.outline(story).size(axis)));
    }

    /** A trapezoid across a story's width, which reaches its height over a run at each end. */
    private Profile shape(int story, double height, double run) {
        double from = massing.outline(story).min(axis.other());
        double to = massing.outline(story).max(axis.other());
        return new Profile(List.of(
                new Profile.Piece(from, from + run, 0, height),
                new Profile.Piece(from + run, to - run, height, height),
                new Profile.Piece(to - run, to, height, 0)));
    }
}
