package org.shearline.api.math;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Unit;

/** A formula as it will be printed: every operand is a number in the unit that stands beside it. */
sealed interface Term {
    /** What a reader gets by keying in the numbers as printed to this many significant digits. */
    double keyedIn(int digits);

    /** An operand. One without a symbol is a constant. */
    record Operand(@Nullable Symbol symbol, double number, Unit unit) implements Term {
        BigDecimal printed(int digits) {
            if (symbol == null) {
                return Numbers.constant(number, unit == Unit.NONE ? Numbers.MOST_DIGITS : digits);
            }
            return symbol.measure() == Measure.COUNT ? Numbers.constant(number, digits) : Numbers.round(number, digits);
        }

        @Override
        public double keyedIn(int digits) {
            return printed(digits).doubleValue();
        }
    }

    /** An operator with its operands. */
    record Applied(Operator operator, List<Term> terms) implements Term {
        @Override
        public double keyedIn(int digits) {
            double[] values = new double[terms.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = terms.get(i).keyedIn(digits);
            }
            return operator.apply(values);
        }
    }
}
