package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.mechanics.structure.PlanWall;
import org.shearline.engine.mechanics.structure.Structure;
import org.shearline.engine.mechanics.wall.stack.Support;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;

/** Finds from the plan which walls can take the posts of each wall. */
record Stacks(Structure structure) {
    private record Below(PlanWall wall, Interval along) {}

    /** The walls in its plane that are under it, and the next on each side, to which a header would span. */
    List<Support> supports(PlanWall upper) {
        List<Below> inPlane = structure.footing(upper).decks().stream()
                .map(deck -> structure.stories().get(deck.number()))
                .flatMap(story -> story.deck().walls().stream().filter(lower -> Structure.isInPlane(upper, lower)))
                .map(lower -> new Below(lower, upper.along(lower)))
                .sorted(Comparator.comparingDouble(lower -> lower.along().middle()))
                .toList();
        Interval own = new Interval(0, upper.length());
        List<Below> overlapping =
                inPlane.stream().filter(lower -> lower.along().overlaps(own)).toList();
        List<Below> under = overlapping.stream()
                .filter(lower -> overlapping.stream().noneMatch(other -> isNearerTwin(upper, other, lower)))
                .toList();
        List<Support> supports = new ArrayList<>();
        for (int i = 0; i < under.size(); i++) {
            Below lower = under.get(i);
            Interval reach = new Interval(
                    i == 0 ? Interval.EVERYWHERE.from() : border(under.get(i - 1), lower),
                    i == under.size() - 1 ? Interval.EVERYWHERE.to() : border(lower, under.get(i + 1)));
            boolean most = lower.equals(Collections.max(
                    under, Comparator.comparingDouble(each -> each.along().overlap(own))));
            supports.add(support(upper, lower.wall(), Optional.of(reach), most));
        }
        overlapping.stream()
                .filter(twin -> !under.contains(twin))
                .forEach(twin -> supports.add(support(upper, twin.wall(), Optional.empty(), false)));
        for (int side : List.of(-1, 1)) {
            inPlane.stream()
                    .filter(lower -> !overlapping.contains(lower)
                            && side * (lower.along().middle() - own.middle()) > 0)
                    .min(Comparator.<Below>comparingDouble(
                                    lower -> Vector.rounded(-lower.along().overlap(own)))
                            .thenComparingDouble(lower -> lower.wall().aside(upper.middle())))
                    .ifPresent(next -> supports.add(support(upper, next.wall(), Optional.empty(), false)));
        }
        return supports;
    }

    private Support support(PlanWall upper, PlanWall lower, Optional<Interval> reach, boolean takesMoment) {
        return new Support(
                lower.wall(),
                structure.piers(lower).stream().map(Pier::span).toList(),
                structure.piers(lower).stream().map(this::runName).toList(),
                lower.along(upper.start()),
                Vector.rounded(lower.aside(upper.middle())),
                upper.direction().dot(lower.direction()),
                reach,
                takesMoment);
    }

    /** Skewed piers are on no run, and count as one. */
    private String runName(Pier pier) {
        return structure.stories().stream()
                .flatMap(story -> story.runOf(pier).map(run -> story.id() + " " + run.name()).stream())
                .findFirst()
                .orElse("skewed");
    }

    /** Of two walls side by side, as in a double party wall, the upper wall stands on the nearer. */
    private static boolean isNearerTwin(PlanWall upper, Below other, Below lower) {
        double nearer = lower.wall().aside(upper.middle()) - other.wall().aside(upper.middle());
        return other.along().overlaps(lower.along())
                && (nearer > Vector.HAIR
                        || (nearer > -Vector.HAIR
                                && other.wall().id().compareTo(lower.wall().id()) < 0));
    }

    private static double border(Below left, Below right) {
        return (left.along().to() + right.along().from()) / 2;
    }
}
