package org.shearline.engine.mechanics.structure;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shearline.engine.plan.Interval;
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
     * A wall stands on its given base, or on the deck of a wall right under it, or else on the highest deck under it that
     * leaves room for its height. With none it stands on the ground, unless its foot is up among the decks: its force
     * then goes to the nearest.
     */
    public static Footing of(PlanWall wall, Deck top, List<Deck> decks) {
        if (wall.wall().base().isPresent()) {
            return new Footing(wall.wall().base().get().base(), List.of());
        }
        double foot = top.elevation() - wall.wall().height().base();
        List<Deck> lower = Lists.reverse(decks).stream()
                .filter(deck -> deck.elevation() < foot + Vector.HAIR)
                .toList();
        return lower.stream()
                .filter(deck -> foot - deck.elevation() <= DEEPEST_FLOOR && outOfLine(wall, deck) <= Vector.NEAR)
                .min(Comparator.comparingDouble(deck -> Vector.rounded(outOfLine(wall, deck))))
                .or(() -> lower.stream()
                        .filter(deck -> deck.reaches(wall.middle()))
                        .findFirst())
                .or(() -> lower.stream().findFirst().filter(deck -> foot > DEEPEST_FLOOR))
                .map(under -> new Footing(
                        under.elevation(),
                        lower.stream()
                                .filter(deck -> Math.abs(deck.elevation() - under.elevation()) < Vector.HAIR)
                                .toList()))
                .orElse(new Footing(0, List.of()));
    }

    /** How far a wall is to one side of the nearest of a deck's own walls that is under it. */
    private static double outOfLine(PlanWall wall, Deck deck) {
        Interval own = new Interval(0, wall.length());
        return deck.walls().stream()
                .filter(lower -> wall.isParallelTo(lower) && wall.along(lower).overlaps(own))
                .mapToDouble(lower -> lower.aside(wall.middle()))
                .min()
                .orElse(Double.MAX_VALUE);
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
