package org.shearline.api.units;

/** A unit of measure. Later releases may add constants. */
public enum Unit {
    NONE("", "", Dimension.NONE, 1),
    INCH("in", "in", Dimension.LENGTH, Si.INCH),
    FOOT("ft", "ft", Dimension.LENGTH, Si.FOOT),
    MILLIMETER("mm", "mm", Dimension.LENGTH, 1e-3),
    METER("m", "m", Dimension.LENGTH, 1),
    SQUARE_INCH("in2", "in²", Dimension.AREA, Si.INCH * Si.INCH),
    SQUARE_FOOT("ft2", "ft²", Dimension.AREA, Si.FOOT * Si.FOOT),
    SQUARE_MILLIMETER("mm2", "mm²", Dimension.AREA, 1e-6),
    SQUARE_METER("m2", "m²", Dimension.AREA, 1),
    POUND("lb", "lb", Dimension.FORCE, Si.POUND),
    KIP("kip", "kip", Dimension.FORCE, 1e3 * Si.POUND),
    NEWTON("N", "N", Dimension.FORCE, 1),
    KILONEWTON("kN", "kN", Dimension.FORCE, 1e3),
    PLF("plf", "plf", Dimension.FORCE_PER_LENGTH, Si.POUND / Si.FOOT),
    KLF("klf", "klf", Dimension.FORCE_PER_LENGTH, 1e3 * Si.POUND / Si.FOOT),
    POUND_PER_INCH("lb/in", "lb/in", Dimension.FORCE_PER_LENGTH, Si.POUND / Si.INCH),
    KIP_PER_INCH("kip/in", "kip/in", Dimension.FORCE_PER_LENGTH, 1e3 * Si.POUND / Si.INCH),
    NEWTON_PER_METER("N/m", "N/m", Dimension.FORCE_PER_LENGTH, 1),
    KILONEWTON_PER_METER("kN/m", "kN/m", Dimension.FORCE_PER_LENGTH, 1e3),
    NEWTON_PER_MILLIMETER("N/mm", "N/mm", Dimension.FORCE_PER_LENGTH, 1e3),
    KILONEWTON_PER_MILLIMETER("kN/mm", "kN/mm", Dimension.FORCE_PER_LENGTH, 1e6),
    POUND_FOOT("lb-ft", "lb·ft", Dimension.MOMENT, Si.POUND * Si.FOOT),
    KIP_FOOT("kip-ft", "kip·ft", Dimension.MOMENT, 1e3 * Si.POUND * Si.FOOT),
    KILONEWTON_METER("kN-m", "kN·m", Dimension.MOMENT, 1e3),
    PSI("psi", "psi", Dimension.STRESS, Si.POUND / (Si.INCH * Si.INCH)),
    KSI("ksi", "ksi", Dimension.STRESS, 1e3 * Si.POUND / (Si.INCH * Si.INCH)),
    PSF("psf", "psf", Dimension.STRESS, Si.POUND / (Si.FOOT * Si.FOOT)),
    KILOPASCAL("kPa", "kPa", Dimension.STRESS, 1e3),
    MEGAPASCAL("MPa", "MPa", Dimension.STRESS, 1e6),
    GIGAPASCAL("GPa", "GPa", Dimension.STRESS, 1e9),
    MILE_PER_HOUR("mph", "mph", Dimension.SPEED, 5280 * Si.FOOT / 3600),
    METER_PER_SECOND("m/s", "m/s", Dimension.SPEED, 1),
    KILOMETER_PER_HOUR("km/h", "km/h", Dimension.SPEED, 1 / 3.6),
    SECOND("s", "s", Dimension.TIME, 1),
    DEGREE("deg", "deg", Dimension.ANGLE, 1);

    private final String symbol;
    private final String printed;

    @SuppressWarnings("ImmutableEnumChecker") // Dimension is immutable, but api carries no annotation to say so.
    private final Dimension dimension;

    private final double size;

    Unit(String symbol, String printed, Dimension dimension, double size) {
        this.symbol = symbol;
        this.printed = printed;
        this.dimension = dimension;
        this.size = size;
    }

    /** The ASCII spelling used in models and results, such as {@code lb-ft}. */
    public String symbol() {
        return symbol;
    }

    /** The spelling used in a report, such as lb·ft. */
    public String printed() {
        return printed;
    }

    /** What the unit measures. */
    public Dimension dimension() {
        return dimension;
    }

    /** One of this unit in base units: newtons, meters, seconds and degrees. */
    public double size() {
        return size;
    }

    /** The exact definitions of the US units. */
    private static final class Si {
        static final double INCH = 0.0254;
        static final double FOOT = 0.3048;
        static final double POUND = 4.4482216152605;
    }
}
