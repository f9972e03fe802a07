package org.shearline.api.math;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shearline.api.math.Term.Applied;
import org.shearline.api.math.Term.Operand;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Unit;
import org.shearline.api.units.UnitSystem;

/**
 * Chooses each operand's unit and, where feet meet inches or kips meet pounds, writes the conversion into the formula.
 * The printed numbers can then be keyed into a calculator just as they stand.
 */
final class Substitution {
    private final UnitSystem system;
    private final boolean converting;

    /** With {@code converting} off the formula keeps its own shape, as the symbolic form must. */
    Substitution(UnitSystem system, boolean converting) {
        this.system = system;
        this.converting = converting;
    }

    /** The powers of the large length unit (ft, m) and the large force unit (kip, kN) in a unit. */
    private record Scale(int length, int force) {
        static final Scale SMALL = new Scale(0, 0);

        static Scale of(Unit unit) {
            return switch (unit) {
                case FOOT, METER, POUND_FOOT -> new Scale(1, 0);
                case SQUARE_FOOT, SQUARE_METER -> new Scale(2, 0);
                case KIP, KILONEWTON, KIP_PER_INCH, KILONEWTON_PER_MILLIMETER, KSI, GIGAPASCAL -> new Scale(0, 1);
                case PLF, NEWTON_PER_METER -> new Scale(-1, 0);
                case KLF, KILONEWTON_PER_METER -> new Scale(-1, 1);
                case KIP_FOOT, KILONEWTON_METER -> new Scale(1, 1);
                case PSF -> new Scale(-2, 0);
                case KILOPASCAL -> new Scale(-2, 1);
                case NONE,
                        INCH,
                        MILLIMETER,
                        SQUARE_INCH,
                        SQUARE_MILLIMETER,
                        POUND,
                        NEWTON,
                        POUND_PER_INCH,
                        NEWTON_PER_MILLIMETER,
                        PSI,
                        MEGAPASCAL,
                        MILE_PER_HOUR,
                        METER_PER_SECOND,
                        KILOMETER_PER_HOUR,
                        SECOND,
                        DEGREE -> SMALL;
            };
        }

        Scale plus(Scale other) {
            return new Scale(length + other.length, force + other.force);
        }

        /** The scale of a power, or the small units where no whole power results. */
        Scale pow(double exponent) {
            boolean whole = (length * exponent) % 1 == 0 && (force * exponent) % 1 == 0;
            return whole ? new Scale((int) (length * exponent), (int) (force * exponent)) : SMALL;
        }
    }

    /** The formula, arranged to give its result in the given unit. */
    Term giving(Expr formula, Unit unit) {
        return formula instanceof Empirical empirical
                ? fit(empirical.formula, Scale.SMALL)
                : fit(formula, Scale.of(unit));
    }

    private Scale natural(Expr expr) {
        if (!(expr instanceof Operation operation)) {
            return expr instanceof InUnit ? Scale.SMALL : Scale.of(measure(expr).unit(system));
        }
        List<Expr> operands = operation.operands;
        return switch (operation.operator) {
            case SUM, NEGATE, MIN, MAX, ABS -> natural(operands.get(0));
            case PRODUCT -> operands.stream().map(this::natural).reduce(Scale.SMALL, Scale::plus);
            case QUOTIENT ->
                isRatio(operation)
                        ? Scale.SMALL
                        : natural(operands.get(0)).plus(natural(operands.get(1)).pow(-1));
            case POWER -> natural(operands.get(0)).pow(operands.get(1).base());
            case ROOT -> natural(operands.get(0)).pow(0.5);
            case FLOOR, CEILING, SIN, COS -> Scale.SMALL;
        };
    }

    /** Like over like needs no conversion factor: the numerator takes the denominator's unit. */
    private static boolean isRatio(Operation quotient) {
        return quotient.operands
                .get(0)
                .dimension()
                .equals(quotient.operands.get(1).dimension());
    }

    private Term fit(Expr expr, Scale wanted) {
        if (expr instanceof InUnit operand) {
            return converted(new Operand(operand.variable.symbol(), operand.base(), operand.unit), Scale.SMALL, wanted);
        }
        if (!(expr instanceof Operation operation)) {
            return operand(expr, wanted);
        }
        Operator operator = operation.operator;
        boolean likeOperands = switch (operator) {
            case SUM, NEGATE, MIN, MAX, ABS -> true;
            default -> false;
        };
        Scale own = likeOperands ? wanted : natural(expr);
        List<Term> terms = new ArrayList<>();
        for (Expr operand : operation.operands) {
            Scale scale = switch (operator) {
                case PRODUCT -> natural(operand);
                case QUOTIENT -> natural(isRatio(operation) ? operation.operands.get(1) : operand);
                case ROOT -> own.pow(2);
                case POWER -> terms.isEmpty() && !own.equals(Scale.SMALL) ? natural(operand) : Scale.SMALL;
                default -> own;
            };
            terms.add(fit(operand, scale));
        }
        return converted(new Applied(operator, terms), own, wanted);
    }

    /** A lone operand takes another everyday unit in preference to a conversion factor. */
    private Term operand(Expr leaf, Scale wanted) {
        Unit unit = measure(leaf).unit(system);
        if (converting && !Scale.of(unit).equals(wanted)) {
            for (Measure other : Measure.values()) {
                if (other.dimension().equals(leaf.dimension())
                        && Scale.of(other.unit(system)).equals(wanted)) {
                    unit = other.unit(system);
                }
            }
        }
        Symbol symbol = leaf instanceof Variable variable ? variable.symbol() : null;
        return converted(new Operand(symbol, leaf.to(unit).value(), unit), Scale.of(unit), wanted);
    }

    private static Measure measure(Expr leaf) {
        return leaf instanceof Variable variable ? variable.symbol().measure() : ((Constant) leaf).measure;
    }

    private Term converted(Term term, Scale from, Scale to) {
        if (!converting || from.equals(to)) {
            return term;
        }
        boolean us = system == UnitSystem.US;
        List<Term> factors = new ArrayList<>();
        if (term instanceof Applied applied && applied.operator() == Operator.PRODUCT) {
            factors.addAll(applied.terms());
        } else {
            factors.add(term);
        }
        factors.addAll(factors(from.length - to.length, us ? Unit.FOOT : Unit.METER, us ? Unit.INCH : Unit.MILLIMETER));
        factors.addAll(factors(from.force - to.force, us ? Unit.KIP : Unit.KILONEWTON, us ? Unit.POUND : Unit.NEWTON));
        return new Applied(Operator.PRODUCT, factors);
    }

    private static List<Term> factors(int power, Unit large, Unit small) {
        Term one = new Operand(null, 1, large);
        Term many = new Operand(null, Math.rint(large.size() / small.size()), small);
        Term factor = new Applied(Operator.QUOTIENT, power > 0 ? List.of(many, one) : List.of(one, many));
        return Collections.nCopies(Math.abs(power), factor);
    }
}
