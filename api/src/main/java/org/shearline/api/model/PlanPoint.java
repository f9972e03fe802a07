package org.shearline.api.model;

import org.shearline.api.units.Quantity;

/** A place in plan. */
public record PlanPoint(Quantity x, Quantity y) {}
