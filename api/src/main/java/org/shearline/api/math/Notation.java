package org.shearline.api.math;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.shearline.api.math.MathNode.Amount;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.api.units.UnitSystem;

/** How values and formulas are printed in one system of units. Nothing is rounded anywhere else. */
public final class Notation {
    /** Printed operands give the printed result to within one unit of its last digit, or this share of it. */
    private static final double AGREEMENT = 0.001;

    /** A printed zero has no last digit to go by. */
    private static final double ZERO_AGREEMENT = 0.005;

    private static final int RATIO_DECIMALS = 2;

    private final UnitSystem system;

    private Notation(UnitSystem system) {
        this.system = system;
    }

    /** The notation of a system of units. */
    public static Notation of(UnitSystem system) {
        return new Notation(system);
    }

    /** The system of units. */
    public UnitSystem system() {
        return system;
    }

    /** A variable's value, as in 2,813 lb. */
    public Amount amount(Variable variable) {
        return amount(variable.quantity(system), variable.symbol().measure());
    }

    /** A quantity, shown as a value of the given kind. */
    public Amount amount(Quantity quantity, Measure measure) {
        Unit unit = measure.unit(system);
        double number = quantity.in(unit);
        boolean us = system == UnitSystem.US;
        return switch (measure) {
            case DRAWING_LENGTH ->
                us ? new Amount(Numbers.feetAndInches(number), "") : amount(Numbers.fixed(number, 0), unit);
            case TRADE_SIZE ->
                us ? new Amount(Numbers.tradeSize(number), unit.printed()) : amount(Numbers.constant(number, 3), unit);
            default -> amount(rounded(number, measure, Numbers.USUAL_DIGITS), unit);
        };
    }

    /** A formula in symbols. */
    public MathNode symbolic(Expr formula) {
        return Typesetter.symbols(new Substitution(system, false).giving(formula, Unit.NONE));
    }

    /**
     * The members of a worked equation, to be joined by equals signs: the symbol, the formula, the formula with its
     * numbers, and the result. A member that would only repeat its neighbor is left out. An empirical formula's result
     * comes in its own unit first.
     */
    public List<MathNode> working(Symbol symbol, Expr formula) {
        Unit shown = symbol.measure().unit(system);
        Unit own = formula instanceof Empirical empirical ? empirical.unit : shown;
        BigDecimal result = rounded(formula.to(own).value(), symbol.measure(), Numbers.USUAL_DIGITS);
        Term term = new Substitution(system, true).giving(formula, own);
        int digits = Numbers.USUAL_DIGITS;
        while (digits < Numbers.MOST_DIGITS && !agrees(term.keyedIn(digits), result)) {
            digits++;
        }

        List<MathNode> members = new ArrayList<>();
        members.add(symbol.typeset());
        append(members, symbolic(formula));
        if (term instanceof Term.Applied) {
            append(members, Typesetter.numbers(term, digits));
        }
        append(members, amount(result, own));
        append(members, amount(rounded(formula.to(shown).value(), symbol.measure(), Numbers.USUAL_DIGITS), shown));
        return List.copyOf(members);
    }

    /** A value against the most that it may be, in the first one's unit. */
    public Comparison atMost(Variable value, Expr most) {
        boolean fails = value.exceeds(most);
        return compare(value, fails ? ">" : "≤", most, fails, ratio(value, most));
    }

    /** A value against the least that it may be, in the first one's unit. */
    public Comparison atLeast(Variable value, Expr least) {
        boolean fails = least.exceeds(value);
        return compare(value, fails ? "<" : "≥", least, fails, ratio(least, value));
    }

    private Comparison compare(Variable value, String sign, Expr bound, boolean fails, String ratio) {
        Measure measure = value.symbol().measure();
        Unit unit = measure.unit(system);
        int digits = Numbers.USUAL_DIGITS;
        BigDecimal left;
        BigDecimal right;
        do {
            left = rounded(value.to(unit).value(), measure, digits);
            right = rounded(bound.to(unit).value(), measure, digits);
            digits++;
        } while (fails && left.compareTo(right) == 0 && digits <= Numbers.MOST_DIGITS);
        return new Comparison(amount(left, unit), sign, amount(right, unit), ratio);
    }

    private static String ratio(Expr demand, Expr capacity) {
        if (capacity.base() <= 0) {
            return "";
        }
        double ratio = demand.base() / capacity.base();
        boolean fails = demand.exceeds(capacity);
        for (int decimals = RATIO_DECIMALS; decimals <= Numbers.MOST_DECIMALS; decimals++) {
            BigDecimal printed = Numbers.fixed(ratio, decimals);
            if (!fails || printed.compareTo(BigDecimal.ONE) != 0) {
                return Numbers.text(printed);
            }
        }
        return Numbers.text(BigDecimal.ONE.add(BigDecimal.ONE.movePointLeft(Numbers.MOST_DECIMALS)));
    }

    private static BigDecimal rounded(double number, Measure measure, int digits) {
        return measure == Measure.COUNT ? Numbers.constant(number, digits) : Numbers.round(number, digits);
    }

    private static boolean agrees(double keyedIn, BigDecimal result) {
        double printed = result.doubleValue();
        double allowed = result.signum() == 0
                ? ZERO_AGREEMENT
                : Math.max(result.ulp().doubleValue(), AGREEMENT * Math.abs(printed));
        // Strictly less, so that a count which is one out never passes.
        return Math.abs(keyedIn - printed) < allowed * (1 - Quantity.NOISE);
    }

    private static void append(List<MathNode> members, MathNode member) {
        if (!members.get(members.size() - 1).equals(member)) {
            members.add(member);
        }
    }

    private static Amount amount(BigDecimal number, Unit unit) {
        return new Amount(Numbers.text(number), unit.printed());
    }
}
