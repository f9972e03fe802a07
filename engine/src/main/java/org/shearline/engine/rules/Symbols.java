package org.shearline.engine.rules;

import static org.shearline.api.units.Measure.FACTOR;
import static org.shearline.api.units.Measure.FORCE;
import static org.shearline.api.units.Measure.LENGTH;
import static org.shearline.api.units.Measure.LINE_LOAD;

import java.util.List;
import org.shearline.api.calc.Reference;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.api.units.UnitSystem;
import org.shearline.engine.plan.Vector;

/** The symbols that more than one calculation uses. */
public final class Symbols {
    /** A force in newtons, or a moment in newton meters, that is too small to matter. */
    public static final double NEGLIGIBLE = 0.01;

    public static final Symbol WALL_LENGTH = Symbol.of("L", LENGTH, "Overall length of a wall");
    public static final Symbol HEIGHT = Symbol.of("h", LENGTH, "Height of a wall");
    public static final Symbol SEGMENT_LENGTH = Symbol.of("b", LENGTH, "Length of a full-height segment or pier");
    public static final Symbol SEGMENT_SUM = Symbol.of("ΣL_i", LENGTH, "Sum of the segment lengths that count");
    public static final Symbol OPENING_WIDTH = Symbol.of("L_o", LENGTH, "Width of an opening");
    public static final Symbol OPENING_HEIGHT = Symbol.of("h_o", LENGTH, "Clear height of an opening");
    public static final Symbol ASPECT = Symbol.of("AR", FACTOR, "Aspect ratio, height over length");
    public static final Symbol MAX_ASPECT = Symbol.of("AR_max", FACTOR, "Largest aspect ratio allowed");
    public static final Symbol MAX_HEIGHT = Symbol.of("h_max", LENGTH, "Largest wall height allowed");
    public static final Symbol ASPECT_FACTOR = Symbol.of("C_ar", FACTOR, "Aspect ratio factor of a narrow segment");
    public static final Symbol OPENING_FACTOR = Symbol.of("C_o", FACTOR, "Opening adjustment factor");
    public static final Symbol SHEAR = Symbol.of("V", FORCE, "Design shear");
    public static final Symbol CAPACITY = Symbol.of("V_cap", FORCE, "Design shear capacity");
    public static final Symbol UNIT_SHEAR = Symbol.of("v", LINE_LOAD, "Unit shear");
    public static final Symbol NOMINAL = Symbol.of("v_n", LINE_LOAD, "Nominal unit shear capacity");
    public static final Symbol UNIT_CAPACITY =
            Symbol.of("v_cap", LINE_LOAD, "Design unit shear capacity (s seismic, w wind)");
    public static final Symbol MAX_UNIT_CAPACITY = Symbol.of("v_lim", LINE_LOAD, "Largest unit capacity allowed");
    public static final Symbol SHEAR_STIFFNESS = Symbol.of("G_a", Measure.STIFFNESS, "Apparent shear stiffness");
    public static final Symbol SPECIFIC_GRAVITY = Symbol.of("G", FACTOR, "Specific gravity of wood");
    public static final Symbol TENSION = Symbol.of("T", FORCE, "Hold-down tension");
    public static final Symbol COMPRESSION = Symbol.of("C", FORCE, "End post compression");
    public static final Symbol TIE_CAPACITY = Symbol.of("T_cap", FORCE, "Capacity of a hold-down");
    public static final Symbol STIFFNESS = Symbol.of("K", Measure.STIFFNESS, "Lateral stiffness");
    public static final Symbol PLACE = Symbol.of("x", LENGTH, "Distance from the left end of a wall");
    public static final Symbol STRAP_CAPACITY = Symbol.of("F_cap", FORCE, "Capacity of a strap");
    public static final Symbol DEFLECTION = Symbol.of("δ", Measure.SMALL_LENGTH, "Deflection at the top of a wall");

    public static final Symbol LIFT =
            Symbol.of("z_r", LENGTH, "Height above a level at which the force on its roof and walls acts");
    public static final Expr NO_FORCE = Expr.constant(Quantity.pounds(0), FORCE);

    public static final Reference STATICS = Reference.principle("Statics");
    public static final Reference GEOMETRY = Reference.principle("Geometry");

    private static final Symbol X = Symbol.of("X", LENGTH, "Plan coordinate along the x axis");
    private static final Symbol Y = Symbol.of("Y", LENGTH, "Plan coordinate along the y axis");

    private Symbols() {}

    public static Symbol coordinate(Axis axis) {
        return axis == Axis.X ? X : Y;
    }

    /** A plan coordinate, from meters. */
    public static Variable place(Axis axis, String label, double meters) {
        return valued(coordinate(axis).at(label), meters);
    }

    /** Gives a symbol a value in newtons and meters, without the residue of sums that should cancel. */
    public static Variable valued(Symbol symbol, double base) {
        Unit unit = symbol.measure().unit(UnitSystem.SI);
        double least = symbol.measure() == FACTOR ? Quantity.NOISE : Vector.HAIR;
        return Variable.of(symbol, Quantity.of(Math.abs(base) < least ? 0 : base / unit.size(), unit));
    }

    /** The sum of some terms, which is nothing of a symbol's kind if there are none. */
    public static Expr sum(Symbol kind, List<? extends Expr> terms) {
        return terms.isEmpty() ? valued(kind, 0) : Expr.sum(terms);
    }

    /** The unit capacity under one load: s for seismic, w for wind. */
    public static Symbol unitCapacity(LoadKind load) {
        return UNIT_CAPACITY.at(load.label().substring(0, 1));
    }
}
