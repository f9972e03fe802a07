package org.shearline.api.spi;

import java.util.function.Function;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Design;
import org.shearline.api.model.Model;

/** Makes the choices that a model leaves open. If several are installed, the first by id is used. */
public interface Designer extends Provider {
    /**
     * Designs a model. One that leaves nothing open is calculated as it is.
     *
     * @param calculator calculates a model that leaves nothing open, with every installed calculator and check
     * @throws org.shearline.api.input.InputException if the model cannot be used
     */
    Design design(Model model, Function<Model, Calculation> calculator, Monitor monitor);
}
