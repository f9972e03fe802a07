package org.shearline.api.math;

import java.util.List;
import org.shearline.api.units.Dimension;
import org.shearline.api.units.Quantity;

/** The arithmetic of formulas. The same code evaluates a formula and proves its printed form. */
enum Operator {
    SUM,
    NEGATE,
    PRODUCT,
    QUOTIENT,
    POWER,
    ROOT,
    MIN,
    MAX,
    ABS,
    FLOOR,
    CEILING,
    SIN,
    COS;

    /** What is left of a sum of doubles that should cancel, relative to its largest term. */
    private static final double RESIDUE = 1e-12;

    boolean isAssociative() {
        return this == SUM || this == PRODUCT;
    }

    // StrictMath, so that every platform prints the same digits.
    double apply(double[] values) {
        double first = values[0];
        return switch (this) {
            case SUM -> sum(values);
            case NEGATE -> -first;
            case PRODUCT, MIN, MAX -> fold(values);
            case QUOTIENT -> first / values[1];
            case POWER -> StrictMath.pow(first, values[1]);
            case ROOT -> Math.sqrt(first);
            case ABS -> Math.abs(first);
            case FLOOR -> Math.floor(first + Math.abs(first) * Quantity.NOISE);
            case CEILING -> Math.ceil(first - Math.abs(first) * Quantity.NOISE);
            case SIN -> withoutResidue(StrictMath.sin(Math.toRadians(first)), 1);
            case COS -> withoutResidue(StrictMath.cos(Math.toRadians(first)), 1);
        };
    }

    private double fold(double[] values) {
        double result = values[0];
        for (int i = 1; i < values.length; i++) {
            result = switch (this) {
                case MIN -> Math.min(result, values[i]);
                case MAX -> Math.max(result, values[i]);
                default -> result * values[i];
            };
        }
        return result;
    }

    private static double sum(double[] values) {
        double total = 0;
        double largest = 0;
        for (double value : values) {
            total += value;
            largest = Math.max(largest, Math.abs(value));
        }
        return withoutResidue(total, largest);
    }

    private static double withoutResidue(double value, double scale) {
        return Math.abs(value) < RESIDUE * scale ? 0 : value;
    }

    Dimension dimension(List<Expr> operands) {
        Dimension first = operands.get(0).dimension();
        return switch (this) {
            case SUM, NEGATE, MIN, MAX, ABS -> all(first, operands, first);
            case PRODUCT -> product(operands);
            case QUOTIENT -> first.over(operands.get(1).dimension());
            case POWER ->
                all(
                        Dimension.NONE,
                        operands.subList(1, 2),
                        first.pow(operands.get(1).base()));
            case ROOT -> first.pow(0.5);
            case FLOOR, CEILING -> all(Dimension.NONE, operands, Dimension.NONE);
            case SIN, COS -> all(Dimension.ANGLE, operands, Dimension.NONE);
        };
    }

    private static Dimension all(Dimension required, List<Expr> operands, Dimension result) {
        for (Expr operand : operands) {
            required.require(operand.dimension());
        }
        return result;
    }

    private static Dimension product(List<Expr> operands) {
        Dimension result = Dimension.NONE;
        for (Expr operand : operands) {
            result = result.times(operand.dimension());
        }
        return result;
    }
}
