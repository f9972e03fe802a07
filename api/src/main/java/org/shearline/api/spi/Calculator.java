package org.shearline.api.spi;

import java.util.List;
import org.shearline.api.input.Problem;
import org.shearline.api.model.Model;

/** Designs the parts of a model that it knows. Calculators run in the order of their ids. */
public interface Calculator extends Provider {
    /** Every reason why this calculator cannot use the model. All are gathered before anything is calculated. */
    default List<Problem> problems(Model model) {
        return List.of();
    }

    /**
     * Writes its part of the calculation, which may be nothing.
     *
     * @throws org.shearline.api.input.InputException for a fault that shows only in calculating
     */
    void calculate(CalculationRequest request);
}
