package org.shearline.engine.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.model.HoldDown;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Quantity;
import org.shearline.engine.design.Ratings.Rating;

/**
 * A wall with something to choose. It foresees how other choices would do under the forces that it has now.
 *
 * @param index its position in the model's list
 * @param assemblies what it may be built as, lightest first
 * @param holdDowns what may tie it down, weakest first
 */
record OpenWall(int index, Wall wall, List<Rating> assemblies, List<HoldDown> holdDowns) {
    String id() {
        return wall.id();
    }

    Wall with(Pick pick) {
        return wall.toBuilder()
                .assembly(assemblies.get(pick.assembly()).assembly())
                .holdDown(holdDowns.get(pick.holdDown()))
                .build();
    }

    /** The least step up that should cure what fails, or the same pick if nothing would. */
    Pick heavier(Pick now, Demands demands) {
        int assembly = demands.overloaded()
                ? adequateAbove(now, demands).orElseGet(() -> strongestFrom(now, demands))
                : now.assembly();
        int last = holdDowns.size() - 1;
        int holdDown = demands.pullsOut()
                ? IntStream.range(now.holdDown() + 1, last)
                        .filter(i -> holds(i, now, demands))
                        .findFirst()
                        .orElse(last)
                : now.holdDown();
        Pick stronger = new Pick(assembly, holdDown);
        if (!stronger.equals(now) || !demands.drifts() || demands.overloaded()) {
            return stronger;
        }
        return stiffer(now, demands).orElse(now);
    }

    /** The next assembly that is strong enough or, after the last, the next hold-down. */
    Optional<Pick> stiffer(Pick now, Demands demands) {
        OptionalInt assembly = adequateAbove(now, demands);
        if (assembly.isPresent()) {
            return Optional.of(new Pick(assembly.getAsInt(), now.holdDown()));
        }
        return Optional.of(new Pick(now.assembly(), now.holdDown() + 1))
                .filter(pick -> pick.holdDown() < holdDowns.size());
    }

    /** The lighter picks that should be strong enough, lightest first. */
    Stream<Pick> lighter(Pick now, Demands demands) {
        return IntStream.rangeClosed(0, now.assembly())
                .filter(i -> i == now.assembly() || carries(i, now, demands))
                .boxed()
                .flatMap(assembly -> IntStream.rangeClosed(0, now.holdDown())
                        .filter(i -> i == now.holdDown() || holds(i, now, demands))
                        .mapToObj(holdDown -> new Pick(assembly, holdDown)))
                .filter(pick -> !pick.equals(now));
    }

    private OptionalInt adequateAbove(Pick now, Demands demands) {
        return IntStream.range(now.assembly() + 1, assemblies.size())
                .filter(i -> carries(i, now, demands))
                .findFirst();
    }

    private int strongestFrom(Pick now, Demands demands) {
        return IntStream.range(now.assembly(), assemblies.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> shearRatio(i, now, demands)))
                .orElseThrow();
    }

    private boolean carries(int assembly, Pick now, Demands demands) {
        return shearRatio(assembly, now, demands) <= 1 + Quantity.NOISE;
    }

    private double shearRatio(int assembly, Pick now, Demands demands) {
        return demands.shear().entrySet().stream()
                .mapToDouble(ratio -> ratio.getValue()
                        * assemblies.get(now.assembly()).capacity(ratio.getKey())
                        / assemblies.get(assembly).capacity(ratio.getKey()))
                .max()
                .orElse(0);
    }

    private boolean holds(int holdDown, Pick now, Demands demands) {
        return demands.holdDown() * ratedLoad(now.holdDown()) <= ratedLoad(holdDown) * (1 + Quantity.NOISE);
    }

    private double ratedLoad(int holdDown) {
        HoldDown tie = holdDowns.get(holdDown);
        return tie.capacity().or(tie::allowable).orElseThrow().base();
    }
}
