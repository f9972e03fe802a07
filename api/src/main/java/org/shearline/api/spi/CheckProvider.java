package org.shearline.api.spi;

import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Workbook;

/** Adds checks to a finished calculation. They are typeset and summarized like the built-in ones. */
public interface CheckProvider extends Provider {
    /**
     * Adds to the request's workbook, most often through {@link Workbook#element(String)}.
     *
     * @param results what the calculators found
     */
    void addChecks(Calculation results, CalculationRequest request);
}
