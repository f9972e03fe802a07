package org.shearline.api.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds and spells numbers, the same way in every locale. */
final class Numbers {
    static final String MINUS = "−";
    static final int USUAL_DIGITS = 4;
    static final int MOST_DIGITS = 11;
    static final int MOST_DECIMALS = 8;

    private static final int FEWEST_DIGITS = 3;
    private static final int SIXTEENTHS_PER_FOOT = 192;

    /** Rounding first to this many digits makes 2812.4999999999995 round as the 2812.5 that it is. */
    private static final MathContext WITHOUT_NOISE = new MathContext(13, RoundingMode.HALF_UP);

    private static final double LEAST_OF_13_DIGITS = 1e12;

    /** A double holds ten to this power exactly. */
    private static final int LARGEST_EXACT_POWER = 22;

    /** A product of 13 whole digits is out by at most 0.001. */
    private static final double CLEAR_OF_A_TIE = 0.49;

    private Numbers() {}

    /** To this many significant digits, never coarser than a whole unit, and with zeros kept to three digits. */
    static BigDecimal round(double value, int digits) {
        BigDecimal rounded = constant(value, digits);
        if (rounded.signum() == 0) {
            return rounded;
        }
        return rounded.setScale(Math.max(rounded.scale(), decimals(rounded, FEWEST_DIGITS)), RoundingMode.UNNECESSARY);
    }

    /** As {@link #round}, with no trailing zeros. */
    static BigDecimal constant(double value, int digits) {
        BigDecimal exact = withoutNoise(value);
        BigDecimal rounded =
                exact.setScale(decimals(exact, digits), RoundingMode.HALF_UP).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0, RoundingMode.UNNECESSARY) : rounded;
    }

    static BigDecimal fixed(double value, int decimals) {
        return withoutNoise(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Expanding a double exactly is slow, and is needed only where one multiplication leaves the last digit in doubt. */
    static BigDecimal withoutNoise(double value) {
        double power = 1;
        for (int scale = 0; scale <= LARGEST_EXACT_POWER; scale++) {
            double shifted = Math.abs(value) * power;
            if (shifted >= LEAST_OF_13_DIGITS) {
                if (shifted < 10 * LEAST_OF_13_DIGITS && Math.abs(shifted - Math.rint(shifted)) < CLEAR_OF_A_TIE) {
                    return BigDecimal.valueOf(Math.round(value * power), scale);
                }
                break;
            }
            power *= 10;
        }
        return new BigDecimal(value, WITHOUT_NOISE);
    }

    private static int decimals(BigDecimal value, int digits) {
        int wholeDigits = value.precision() - value.scale();
        return Math.max(0, Math.min(MOST_DECIMALS, digits - wholeDigits));
    }

    static String text(BigDecimal number) {
        StringBuilder text = new StringBuilder(number.abs().toPlainString());
        int point = text.indexOf(".");
        for (int comma = (point < 0 ? text.length() : point) - 3; comma > 0; comma -= 3) {
            text.insert(comma, ',');
        }
        return number.signum() < 0 ? MINUS + text : text.toString();
    }

    /** As on a drawing, to the nearest sixteenth: 12'-6 1/2". */
    static String feetAndInches(double feet) {
        long sixteenths = Math.round(Math.abs(feet) * SIXTEENTHS_PER_FOOT);
        long rest = sixteenths % SIXTEENTHS_PER_FOOT;
        String inches = rest > 0 && rest < 16 ? "0 " + fraction(rest, 16) : fraction(rest, 16);
        return (feet < 0 && sixteenths > 0 ? MINUS : "") + sixteenths / SIXTEENTHS_PER_FOOT + "'-" + inches + "\"";
    }

    /** As a fraction where the size is a whole number of thirty-seconds, and otherwise as a decimal. */
    static String tradeSize(double inches) {
        long thirtySeconds = Math.round(inches * 32);
        boolean exact = inches >= 0 && Math.abs(inches * 32 - thirtySeconds) < 1e-6;
        return exact ? fraction(thirtySeconds, 32) : text(constant(inches, USUAL_DIGITS));
    }

    private static String fraction(long count, long perWhole) {
        long whole = count / perWhole;
        long numerator = count % perWhole;
        if (numerator == 0) {
            return Long.toString(whole);
        }
        long common = Long.lowestOneBit(numerator);
        return (whole == 0 ? "" : whole + " ") + numerator / common + "/" + perWhole / common;
    }
}
