package org.shearline.engine.io.schema;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shearline.api.units.Dimension;
import org.shearline.api.units.Unit;

/** The spellings of units. */
final class Units {
    /** A unit, and the power of ten that takes a number as typed into it. */
    record Scaled(Unit unit, int exponent) {}

    private static final Pattern WORD = Pattern.compile("[a-z]+|[#'\"°]");
    private static final Map<String, String> WORDS = new HashMap<>();
    private static final Map<String, Scaled> UNITS = new HashMap<>();

    static {
        word("in", "\"", "inch", "inches", "ins");
        word("ft", "'", "foot", "feet");
        word("mm", "millimeter", "millimeters", "millimetre", "millimetres");
        word("cm", "centimeter", "centimeters", "centimetre", "centimetres");
        word("m", "meter", "meters", "metre", "metres");
        word("lb", "#", "lbs", "lbf", "pound", "pounds");
        word("kip", "k", "kips");
        word("n", "newton", "newtons");
        word("kn", "kilonewton", "kilonewtons");
        word("deg", "°", "degree", "degrees");
        word("s", "sec", "second", "seconds");
        word("sq", "square");
        word("/", "per");
        for (Unit unit : Unit.values()) {
            unit(unit, 0, unit.symbol().toLowerCase(Locale.ROOT));
        }
        unit(Unit.MILLIMETER, 1, "cm");
        unit(Unit.SQUARE_INCH, 0, "sq-in", "sqin");
        unit(Unit.SQUARE_FOOT, 0, "sq-ft", "sqft", "sf");
        unit(Unit.SQUARE_MILLIMETER, 0, "sq-mm");
        unit(Unit.SQUARE_MILLIMETER, 2, "cm2");
        unit(Unit.SQUARE_METER, 0, "sq-m");
        unit(Unit.PLF, 0, "lb/ft");
        unit(Unit.KLF, 0, "kip/ft");
        unit(Unit.POUND_FOOT, 0, "ft-lb");
        unit(Unit.KIP_FOOT, 0, "ft-kip");
        unit(Unit.KILONEWTON_METER, 0, "knm");
        unit(Unit.PSI, 0, "lb/in2");
        unit(Unit.KSI, 0, "kip/in2");
        unit(Unit.PSF, 0, "lb/ft2");
        unit(Unit.KILOPASCAL, 0, "kn/m2");
        unit(Unit.KILOPASCAL, -3, "pa");
        unit(Unit.MEGAPASCAL, 0, "n/mm2");
    }

    private Units() {}

    private static void word(String usual, String... others) {
        for (String other : others) {
            WORDS.put(other, usual);
        }
    }

    private static void unit(Unit unit, int exponent, String... spellings) {
        for (String spelling : spellings) {
            UNITS.put(spelling, new Scaled(unit, exponent));
        }
    }

    /** The unit with this spelling, which is in lower case. */
    static Optional<Scaled> find(String typed) {
        Scaled usual = UNITS.get(typed);
        if (usual != null) {
            return Optional.of(usual);
        }
        String spelling = WORD.matcher(typed)
                .replaceAll(word -> WORDS.getOrDefault(word.group(), word.group()))
                .replaceAll("\\.$|[. ]*\\^|\\.(?=2)", "")
                .replaceAll("[. ]*/ *", "/")
                .replaceAll("[-. *·⋅]+", "-");
        return spelling.isEmpty() ? Optional.empty() : Optional.ofNullable(UNITS.get(spelling));
    }

    static List<String> symbols(Dimension dimension) {
        return Arrays.stream(Unit.values())
                .filter(unit -> unit.dimension().equals(dimension))
                .map(Unit::symbol)
                .toList();
    }
}
