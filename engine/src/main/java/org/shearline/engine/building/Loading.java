package org.shearline.engine.building;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.shearline.engine.plan.Profile;

/** What a diaphragm carries in one direction: a force spread across the plan, and the shears of offset walls above. */
record Loading(double force, Profile spread, List<Spans.PointLoad> transfers) {
    /** The integral over a stretch of the whole load times a weight. */
    double sum(double from, double to, DoubleUnaryOperator weight) {
        return spread(from, to, weight) + points(from, to, weight);
    }

    double spread(double from, double to, DoubleUnaryOperator weight) {
        return force / spread.total() * spread.integral(from, to, weight);
    }

    double points(double from, double to, DoubleUnaryOperator weight) {
        return transfers.stream()
                .filter(load -> from <= load.position() && load.position() < to)
                .mapToDouble(load -> load.force() * weight.applyAsDouble(load.position()))
                .sum();
    }
}
