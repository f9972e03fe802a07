package org.shearline.engine.mechanics.deck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.mechanics.structure.BayPlan;
import org.shearline.engine.mechanics.structure.Bearing;
import org.shearline.engine.mechanics.structure.Run;

/**
 * The spans of one direction, as the paths by which a rigid deck moves force from one run to another. Where there is
 * one path, statics decides. Spans side by side share as their stiffness in shear does: by depth over length.
 */
public final class SpanNetwork {
    private final Map<Run, Integer> numbers = new HashMap<>();
    private final List<Bay> spans;
    /** The upper triangle that elimination leaves, with the first run held. */
    private final double[][] matrix;

    private final boolean whole;

    public SpanNetwork(BayPlan plan) {
        plan.runs().forEach(run -> numbers.put(run, numbers.size()));
        spans = plan.bays().stream().filter(Bay::joinsRuns).toList();
        matrix = new double[numbers.size()][numbers.size()];
        for (Bay span : spans) {
            int low = number(span.low());
            int high = number(span.high());
            matrix[low][low] += stiffness(span);
            matrix[high][high] += stiffness(span);
            matrix[low][high] -= stiffness(span);
            matrix[high][low] -= stiffness(span);
        }
        whole = !numbers.isEmpty()
                && plan.bays().stream().noneMatch(bay -> bay.bearings().isEmpty())
                && eliminate();
    }

    private int number(Optional<Bearing> end) {
        return Objects.requireNonNull(numbers.get(end.flatMap(Bearing::run).orElseThrow()));
    }

    private static double stiffness(Bay span) {
        return span.depth() / span.length();
    }

    /** Says whether spans join every run to the first. */
    private boolean eliminate() {
        for (int pivot = 1; pivot < matrix.length; pivot++) {
            if (matrix[pivot][pivot] < Quantity.NOISE) {
                return false;
            }
            for (int row = pivot + 1; row < matrix.length; row++) {
                double share = matrix[pivot][row] / matrix[pivot][pivot];
                for (int column = row; share != 0 && column < matrix.length; column++) {
                    matrix[row][column] -= share * matrix[pivot][column];
                }
            }
        }
        return true;
    }

    /** Whether every bay has a holder, and a force can pass from any run to any other. */
    public boolean isWhole() {
        return whole;
    }

    List<Bay> spans() {
        return spans;
    }

    /** What each span carries from its low end to its high end, when each run has a surplus. These add up to nothing. */
    ToDoubleFunction<Bay> route(ToDoubleFunction<Run> surplus) {
        double[] level = new double[matrix.length];
        numbers.forEach((run, number) -> level[number] = number == 0 ? 0 : surplus.applyAsDouble(run));
        for (int pivot = 1; pivot < level.length; pivot++) {
            for (int row = pivot + 1; row < level.length; row++) {
                level[row] -= matrix[pivot][row] / matrix[pivot][pivot] * level[pivot];
            }
        }
        for (int row = level.length - 1; row > 0; row--) {
            for (int column = row + 1; column < level.length; column++) {
                level[row] -= matrix[row][column] * level[column];
            }
            level[row] /= matrix[row][row];
        }
        return span -> stiffness(span) * (level[number(span.low())] - level[number(span.high())]);
    }
}
