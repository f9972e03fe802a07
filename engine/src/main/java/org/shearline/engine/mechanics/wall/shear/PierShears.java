package org.shearline.engine.mechanics.wall.shear;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.shearline.api.math.Variable;

/**
 * The shear in each pier of a wall, in every case of one load, before any factor.
 *
 * @param shears from left to right, and positive toward the wall's right end
 * @param lifts how far above the level each acts
 */
public record PierShears(List<String> cases, List<ByCase> shears, List<ByCase> lifts) {
    /** The one case of a wall that is given its shear. */
    public static PierShears given(List<Variable> shears) {
        return new PierShears(
                List.of(""),
                shears.stream().map(shear -> ByCase.of(1, any -> shear.base())).toList(),
                Collections.nCopies(shears.size(), ByCase.of(1, any -> 0)));
    }

    /** The largest shear in the whole wall. */
    public double wallShear() {
        return shears.stream().reduce(ByCase::plus).orElseThrow().largest();
    }

    /** The greatest height above the level at which a pier's largest shear acts. */
    double lift() {
        return IntStream.range(0, shears.size())
                .mapToDouble(pier -> lifts.get(pier).in(shears.get(pier).worst()))
                .max()
                .orElse(0);
    }

    /** A pier's shear in each case, as a signed share of its largest. */
    public ByCase relative(int pier) {
        double largest = shears.get(pier).largest();
        return shears.get(pier).times(largest > 0 ? 1 / largest : 0);
    }

    boolean areAlike(int pier, int other) {
        return shears.get(pier).isLike(shears.get(other)) && lifts.get(pier).isLike(lifts.get(other));
    }
}
