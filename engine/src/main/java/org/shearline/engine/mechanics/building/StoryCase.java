package org.shearline.engine.mechanics.building;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.engine.mechanics.deck.DeckForces;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.mechanics.structure.Run;
import org.shearline.engine.rules.tables.WorkedRow;

/**
 * The forces in one story in one load case.
 *
 * @param shears of each pier that takes any, along its own wall
 * @param runs of each run, if the deck acts as flexible
 * @param rigid the story's shears and torque, if it acts as rigid
 * @param unmoved the torque by which the case, or a given center of mass, moves a force that this deck takes unmoved
 */
record StoryCase(
        Loading loading,
        Function<Axis, DeckForces> deck,
        Map<Pier, PierShear> shears,
        Map<Run, RunShear> runs,
        Optional<RigidForces> rigid,
        double unmoved) {
    /** A pier's shear in newtons, and its working. */
    record PierShear(double force, WorkedRow row) {}

    /** A run's shear, its working, and that of the weight of any walls along it. */
    record RunShear(Variable force, WorkedRow row, List<WorkedRow> loads) {}

    double shear(Pier pier) {
        PierShear shear = shears.get(pier);
        return shear == null ? 0 : shear.force();
    }

    RunShear of(Run run) {
        return Objects.requireNonNull(runs.get(run));
    }

    /** The torque that came down to a flexible deck or arose in it, and that its piers do not carry. */
    double leftOver() {
        return loading.isRigid()
                ? 0
                : loading.couple()
                        + Stream.of(Axis.values())
                                .map(deck)
                                .mapToDouble(DeckForces::leftOver)
                                .sum();
    }
}
