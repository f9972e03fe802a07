package org.shearline.engine.mechanics.structure;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shearline.engine.plan.Vector;

/**
 * What a wall stands on.
 *
 * @param elevation in meters
 * @param decks those at that elevation; none if the wall stands on the ground
 */
public record Footing(double elevation, List<Deck> decks) {
    /** A gap deeper than this between a wall and what it spans is no floor, in meters: 3 ft. */
    public static final double DEEPEST_FLOOR = 3 * Vector.FOOT + 10 * Vector.HAIR;

    /**
     * A wall stands on its given base, or else on the highest deck under it that leaves room for its height; but its own
     * story's floor comes before a roof beside that, and before any deck that is far below its foot.
     * With none it stands on the ground, unless its foot is up among the
     * decks: its force then goes to the nearest.
     */
    public static Footing of(PlanWall wall, Deck top, List<Deck> decks) {
        if (wall.wall().base().isPresent()) {
            return new Footing(wall.wall().base().get().base(), List.of());
        }
        double foot = top.elevation() - wall.wall().height().base();
        List<Deck> lower = Lists.reverse(decks).stream()
                .filter(deck -> deck.elevation() < foot + Vector.HAIR)
                .toList();
        Predicate<Deck> isUnder = deck -> deck.reaches(wall.middle());
        Predicate<Deck> isAtFoot = deck -> foot - deck.elevation() <= DEEPEST_FLOOR;
        Predicate<Deck> isOwnFloor = isAtFoot.and(deck -> top.isOver(deck));
        return Stream.of(isUnder.and(isOwnFloor), isUnder.and(isAtFoot), isOwnFloor, isUnder)
                .flatMap(preferred -> lower.stream().filter(preferred).findFirst().stream())
                .findFirst()
                .or(() -> lower.stream().findFirst().filter(deck -> foot > DEEPEST_FLOOR))
                .map(under -> new Footing(
                        under.elevation(),
                        lower.stream()
                                .filter(deck -> Math.abs(deck.elevation() - under.elevation()) < Vector.HAIR)
                                .toList()))
                .orElse(new Footing(0, List.of()));
    }

    /** The deck that takes the shear at a place, unless the ground does. */
    public Optional<Deck> deckAt(Vector place) {
        return decks.stream()
                .min(Comparator.comparingDouble(deck -> deck.outline().distanceTo(place)));
    }

    /** The part of a wall's story that the wall itself does not fill, in meters. */
    public double floorDepth(PlanWall wall, Deck top) {
        return top.elevation() - elevation - wall.wall().height().base();
    }

    /** The decks that a wall rises past. */
    public List<Deck> passed(PlanWall wall, Deck top, List<Deck> all) {
        return all.stream()
                .filter(deck -> deck.elevation() > elevation + Vector.HAIR
                        && deck.elevation() < top.elevation() - Vector.HAIR
                        && deck.reaches(wall.middle()))
                .toList();
    }
}
