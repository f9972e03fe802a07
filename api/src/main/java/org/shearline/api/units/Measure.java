package org.shearline.api.units;

/** A kind of value, which fixes the unit that it is shown in. Later releases may add constants. */
public enum Measure {
    /** A factor or ratio. */
    FACTOR(Unit.NONE, Unit.NONE),
    /** A whole number of things. */
    COUNT(Unit.NONE, Unit.NONE),
    /** The length or height of a wall. */
    LENGTH(Unit.FOOT, Unit.METER),
    /** A length on a drawing: feet and inches to the sixteenth, or millimeters. */
    DRAWING_LENGTH(Unit.FOOT, Unit.MILLIMETER),
    /** A deflection, a member's size or a spacing. */
    SMALL_LENGTH(Unit.INCH, Unit.MILLIMETER),
    /** A size that the trade names as a fraction of an inch, such as 15/32 in. */
    TRADE_SIZE(Unit.INCH, Unit.MILLIMETER),
    /** The area of a wall or floor. */
    AREA(Unit.SQUARE_FOOT, Unit.SQUARE_METER),
    /** The area of a cross section. */
    SECTION_AREA(Unit.SQUARE_INCH, Unit.SQUARE_MILLIMETER),
    /** A force. */
    FORCE(Unit.POUND, Unit.KILONEWTON),
    /** A unit shear or line load. */
    LINE_LOAD(Unit.PLF, Unit.KILONEWTON_PER_METER),
    /** A force per inch, such as panel rigidity or nail withdrawal. */
    RIGIDITY(Unit.POUND_PER_INCH, Unit.NEWTON_PER_MILLIMETER),
    /** A stiffness. */
    STIFFNESS(Unit.KIP_PER_INCH, Unit.KILONEWTON_PER_MILLIMETER),
    /** A moment. */
    MOMENT(Unit.POUND_FOOT, Unit.KILONEWTON_METER),
    /** A stress or modulus. */
    STRESS(Unit.PSI, Unit.MEGAPASCAL),
    /** The weight of a story, or a force on a whole building. */
    BUILDING_FORCE(Unit.KIP, Unit.KILONEWTON),
    /** A moment on a whole building. */
    BUILDING_MOMENT(Unit.KIP_FOOT, Unit.KILONEWTON_METER),
    /** A wind pressure or a load on an area. */
    PRESSURE(Unit.PSF, Unit.KILOPASCAL),
    /** A wind speed. */
    SPEED(Unit.MILE_PER_HOUR, Unit.METER_PER_SECOND),
    /** A period of vibration. */
    PERIOD(Unit.SECOND, Unit.SECOND),
    /** An angle. */
    ANGLE(Unit.DEGREE, Unit.DEGREE);

    private final Unit us;
    private final Unit si;

    Measure(Unit us, Unit si) {
        this.us = us;
        this.si = si;
    }

    /** The unit in which this kind of value is shown. */
    public Unit unit(UnitSystem system) {
        return system == UnitSystem.US ? us : si;
    }

    /** What this kind of value measures. */
    public Dimension dimension() {
        return us.dimension();
    }
}
