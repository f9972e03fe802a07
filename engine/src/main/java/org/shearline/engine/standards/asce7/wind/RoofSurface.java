package org.shearline.engine.standards.asce7.wind;

import static org.shearline.api.math.Expr.constant;
import static org.shearline.engine.standards.asce7.wind.WallSurfaces.CP;
import static org.shearline.engine.standards.asce7.wind.WallSurfaces.FORCE;

import java.util.List;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.loads.PlacedLoad;
import org.shearline.engine.standards.massing.RoofForm;

/** Works the force on what stands above the eaves of a sloped roof, for wind along one axis. */
record RoofSurface(Sheet sheet, WindEdition edition, RoofForm roof, VelocityPressure wind, Axis axis) {
    private static final Symbol RIDGE = Symbol.of("L_r", Measure.LENGTH, "Length of the ridge");
    private static final Symbol AREA =
            Symbol.of("A_v", Measure.AREA, "Area above the eaves, projected on a vertical plane");
    private static final double LEAST_SLOPE = 10;

    /** Its gable ends, which have the given net pressure, or its slopes. */
    Surface work(int level, Expr onGableEnds) {
        boolean ends = roof.isGable() && roof.ridge() == axis;
        Variable area = sheet.step(
                "roofArea",
                AREA,
                ends ? "Area of a gable end" : "Area of the roof, projected on a vertical plane",
                projected(),
                Symbols.GEOMETRY);
        Variable force = ends
                ? sheet.step(
                        "roofForce",
                        FORCE.at("g"),
                        "Force on the gable ends",
                        onGableEnds.times(area),
                        edition.presumed("Eq. 27.3-1"))
                : onSlopes(area);
        List<PlacedLoad> facing = roof.elevation(axis).stream()
                .<PlacedLoad>map(slice -> new PlacedLoad.OnWidth(
                        ends ? "Gable ends" : "Roof", slice.across(), slice.height(), roof.lift(slice)))
                .toList();
        return new Surface(
                level, area, !ends, force, Surface.under(force.over(area).base(), facing), facing);
    }

    private Expr projected() {
        Variable width =
                Variable.of(WallSurfaces.WIDTH, Vector.length(roof.outline().size(axis.other())));
        Variable rise = Variable.of(RoofForm.RISE, Vector.length(roof.rise()));
        double crest = roof.crest(axis);
        if (crest < Vector.HAIR) {
            return width.times(rise).over(constant(2));
        }
        return roof.isGable()
                ? width.times(rise)
                : width.plus(Variable.of(RIDGE, Vector.length(crest)))
                        .times(rise)
                        .over(constant(2));
    }

    private Variable onSlopes(Variable area) {
        double slope = Math.toDegrees(Math.atan(roof.roof().slope().orElseThrow()));
        Text angle = Text.amount(Quantity.of(slope, Unit.DEGREE), Measure.ANGLE);
        if (slope < LEAST_SLOPE) {
            sheet.note(
                    Note.Kind.REMARK,
                    Text.of(
                            "At a slope of {}, suction is no less on the windward slope than on the leeward one. It may not reduce the shear, so the roof adds only to the minimum load.",
                            angle),
                    edition.pressureFigure());
            return Variable.of(FORCE.at("r"), Quantity.pounds(0));
        }
        double ratio = wind.meanHeight().base() / roof.outline().size(axis);
        Text row = Text.of("Slope {}; h/L = {}", angle, Text.amount(Quantity.number(ratio), Measure.FACTOR));
        Reference figure = roof.isGable()
                ? edition.pressureFigure()
                : edition.pressureFigure()
                        .derived(
                                "That the slopes of a hip roof that face the wind, and away, take the coefficients for wind normal to a ridge.");
        Variable least = PressureCoefficients.leastWindwardRoof(ratio, slope)
                .lookUp(sheet, "CpWindwardRoof1", CP.at("w1"), "Windward slope, first case", figure, row);
        Variable greatest = PressureCoefficients.greatestWindwardRoof(ratio, slope)
                .lookUp(sheet, "CpWindwardRoof2", CP.at("w2"), "Windward slope, second case", figure, row);
        Variable leeward = PressureCoefficients.leewardRoof(ratio, slope)
                .lookUp(sheet, "CpLeewardRoof", CP.at("lr"), "Leeward slope", figure, row);
        Expr net = Expr.max(List.of(least.minus(leeward), greatest.minus(leeward), constant(0)));
        return sheet.step(
                "roofForce",
                FORCE.at("r"),
                "Force on the roof, which may not reduce the shear",
                wind.design(wind.atRoof().times(net)).times(area),
                edition.presumed("Eq. 27.3-1"));
    }
}
