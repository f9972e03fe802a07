package org.shearline.engine.rules;

import org.shearline.engine.plan.Interval;

/**
 * Where a wall has a part that resists shear as one piece.
 *
 * @param number that of its segment, or 0 if it is the wall's only pier
 * @param along from the wall's left end, in meters
 * @param segment whether it is a solid segment that counts, and not a whole wall with its openings
 */
public record PierSpan(int number, Interval along, boolean segment) {}
