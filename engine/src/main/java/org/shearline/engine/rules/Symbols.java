package org.shearline.engine.rules;

import static org.shearline.api.units.Measure.FACTOR;
import static org.shearline.api.units.Measure.FORCE;
import static org.shearline.api.units.Measure.LENGTH;
import static org.shearline.api.units.Measure.LINE_LOAD;

import org.shearline.api.calc.Reference;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;

/** The symbols that more than one calculation uses. */
public final class Symbols {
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

    public static final Expr NO_FORCE = Expr.constant(Quantity.pounds(0), FORCE);

    public static final Reference STATICS = Reference.principle("Statics");
    public static final Reference GEOMETRY = Reference.principle("Geometry");

    private Symbols() {}

    /** The unit capacity under one load: s for seismic, w for wind. */
    public static Symbol unitCapacity(LoadKind load) {
        return UNIT_CAPACITY.at(load.label().substring(0, 1));
    }
}
