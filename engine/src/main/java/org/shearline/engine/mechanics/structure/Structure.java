package org.shearline.engine.mechanics.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.model.Model;
import org.shearline.api.units.Quantity;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.PierSpan;

/** A building's stories, and what stands on what. */
public final class Structure {
    private static final Quantity USUAL_TOLERANCE = Quantity.feet(1);

    private final List<Deck> decks;
    private final List<Story> stories = new ArrayList<>();
    private final Map<String, Footing> footings = new HashMap<>();
    private final Map<String, List<Pier>> piers = new HashMap<>();
    private final Map<Story, Optional<Story>> below = new HashMap<>();
    private final Map<Story, Double> heights = new HashMap<>();

    /** Only a wall's own method can say which of its parts are piers. */
    public Structure(Model model, Function<PlanWall, List<PierSpan>> spans) {
        decks = Deck.of(model);
        double tolerance = model.building()
                .orElseThrow()
                .lineTolerance()
                .orElse(USUAL_TOLERANCE)
                .base();
        Grid grid =
                new Grid(decks.stream().flatMap(deck -> deck.walls().stream()).toList(), tolerance);
        for (Deck deck : decks) {
            for (PlanWall wall : deck.walls()) {
                footings.put(wall.id(), Footing.of(wall, deck, decks));
                piers.put(
                        wall.id(),
                        spans.apply(wall).stream()
                                .map(span -> new Pier(wall, span))
                                .toList());
            }
            Story story = new Story(
                    deck,
                    deck.walls().stream().flatMap(wall -> piers(wall).stream()).toList(),
                    grid,
                    tolerance);
            stories.add(story);
            story.piers().forEach(pier -> under(pier).ifPresent(lower -> lower.carry(pier)));
            findBelow(story);
        }
    }

    /** A story stands on what most of its piers, by length, stand on. A stepped foundation counts at its lowest. */
    private void findBelow(Story story) {
        Map<Optional<Story>, Double> lengths = new LinkedHashMap<>();
        story.piers().forEach(pier -> lengths.merge(under(pier), pier.edge().length(), Double::sum));
        Optional<Story> most = lengths.entrySet().stream()
                .max(Comparator.<Map.Entry<Optional<Story>, Double>>comparingDouble(
                                each -> Vector.rounded(each.getValue()))
                        .thenComparingDouble(each -> each.getKey()
                                .map(lower -> lower.deck().elevation())
                                .orElse(0.0)))
                .flatMap(Map.Entry::getKey);
        below.put(story, most);
        double foot = story.piers().stream()
                .filter(pier -> under(pier).equals(most))
                .mapToDouble(pier -> footing(pier.wall()).elevation())
                .min()
                .orElse(0);
        heights.put(story, story.deck().elevation() - foot);
    }

    /** From the lowest up. */
    public List<Story> stories() {
        return stories;
    }

    public List<Pier> piers(PlanWall wall) {
        return Objects.requireNonNull(piers.get(wall.id()));
    }

    public Footing footing(PlanWall wall) {
        return Objects.requireNonNull(footings.get(wall.id()));
    }

    /** The story whose deck takes a pier's shear, unless the ground does. */
    public Optional<Story> under(Pier pier) {
        return footing(pier.wall()).deckAt(pier.edge().middle()).map(deck -> stories.get(deck.number()));
    }

    /** Whether a pier's foot is in the air: outside the deck at its elevation, or over an opening with no wall below. */
    public boolean hangs(Pier pier) {
        return under(pier)
                .filter(story -> !story.deck().reaches(pier.edge().middle())
                        || (!story.deck().touches(pier.edge()) && isOffset(pier, story)))
                .isPresent();
    }

    /** The decks under a wall that is given a base, and so hands them nothing. */
    public List<Deck> bypassed(PlanWall wall) {
        return decks.stream()
                .filter(deck -> wall.wall().base().isPresent()
                        && deck.elevation() < footing(wall).elevation() + Vector.HAIR
                        && deck.reaches(wall.middle()))
                .toList();
    }

    /** The decks that one of a story's walls rises past. */
    public List<Deck> passed(PlanWall wall, Story story) {
        return footing(wall).passed(wall, story.deck(), decks);
    }

    /** The story that most of another stands on, unless that is the ground. */
    public Optional<Story> below(Story story) {
        return Objects.requireNonNull(below.get(story));
    }

    /** A story and those below it, from the lowest up. */
    public List<Story> upTo(Story story) {
        List<Story> tower = new ArrayList<>(below(story).map(this::upTo).orElse(List.of()));
        tower.add(story);
        return tower;
    }

    /** In meters. */
    public double height(Story story) {
        return Objects.requireNonNull(heights.get(story));
    }

    /** Whether a pier that stands on a deck has no wall in its plane below, so that the deck must move its shear. */
    public boolean isOffset(Pier pier, Story story) {
        return pier.wall()
                .axis()
                .map(axis -> story.seat(pier, axis).run().isEmpty())
                .orElseGet(() -> story.skewedWalls().stream()
                        .noneMatch(wall -> isInPlane(pier.wall(), wall)
                                && pier.wall().along(wall).overlaps(pier.span().along())));
    }

    /** Whether one wall is straight above the line of another. */
    public static boolean isInPlane(PlanWall upper, PlanWall lower) {
        return upper.isParallelTo(lower) && lower.aside(upper.middle()) <= Vector.NEAR;
    }
}
