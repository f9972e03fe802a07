package org.shearline.engine.mechanics.structure;

import java.util.List;
import java.util.Optional;
import org.shearline.engine.plan.Interval;

/**
 * Where one end of a bay is held: by a run, or by another bay, to which it hands its reaction as a transfer.
 *
 * @param place across the force
 * @param edge the stretches along the force in which the two meet
 */
public record Bearing(Part holder, double place, List<Interval> edge) {
    public Optional<Run> run() {
        return holder instanceof Run run ? Optional.of(run) : Optional.empty();
    }
}
