package org.shearline.engine.rules;

import org.shearline.api.model.Method;
import org.shearline.api.units.UnitSystem;

/** What holds for every element of one model. */
public record DesignBasis(Method method, SeismicCategory category, UnitSystem units) {}
