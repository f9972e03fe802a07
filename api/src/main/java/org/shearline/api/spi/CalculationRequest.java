package org.shearline.api.spi;

import com.google.auto.value.AutoValue;
import org.shearline.api.calc.Workbook;
import org.shearline.api.model.Model;

/** What a {@link Calculator} or {@link CheckProvider} works with. */
@AutoValue
public abstract class CalculationRequest {
    CalculationRequest() {}

    /** A request to calculate a model into a new workbook. */
    public static CalculationRequest of(Model model, Monitor monitor) {
        return new AutoValue_CalculationRequest(model, new Workbook(model), monitor);
    }

    /** What is to be calculated. */
    public abstract Model model();

    /** Where to write. */
    public abstract Workbook workbook();

    /** Where to report progress. */
    public abstract Monitor monitor();
}
