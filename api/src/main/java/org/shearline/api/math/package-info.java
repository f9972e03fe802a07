/**
 * Formulas. One {@link org.shearline.api.math.Expr} gives a value, and through
 * {@link org.shearline.api.math.Notation} its symbolic and substituted forms, so the three cannot drift apart.
 */
package org.shearline.api.math;
