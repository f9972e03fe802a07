package org.shearline.api.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** An operator applied to operands. Sums and products are kept flat, so that a long one can break anywhere. */
final class Operation extends Expr {
    final Operator operator;
    final List<Expr> operands;

    private Operation(Operator operator, List<Expr> operands, double[] values) {
        super(operator.apply(values), operator.dimension(operands));
        this.operator = operator;
        this.operands = operands;
    }

    static Expr ofAll(Operator operator, List<? extends Expr> operands) {
        if (operands.isEmpty()) {
            throw new IllegalArgumentException("A sum, minimum or maximum needs at least one operand");
        }
        return operands.size() == 1 ? operands.get(0) : of(operator, operands.toArray(new Expr[0]));
    }

    static Expr of(Operator operator, Expr... given) {
        List<Expr> operands = new ArrayList<>(given.length + 2);
        for (Expr operand : given) {
            if (operand instanceof Empirical) {
                throw new IllegalArgumentException("Record an empirical formula as a step before using its result");
            }
            if (operator.isAssociative() && operand instanceof Operation inner && inner.operator == operator) {
                operands.addAll(inner.operands);
            } else {
                operands.add(operand);
            }
        }
        double[] values = new double[operands.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = operands.get(i).base();
        }
        return new Operation(operator, operands, values);
    }

    @Override
    void collect(Set<Variable> found) {
        operands.forEach(operand -> operand.collect(found));
    }
}
