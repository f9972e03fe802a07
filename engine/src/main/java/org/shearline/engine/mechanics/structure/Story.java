package org.shearline.engine.mechanics.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Vector;

/** A deck, the piers that hold it up, and the piers that stand on it. */
public final class Story {
    /** A place at which a pier's shear enters a bay, and the share of that shear. */
    public record Spot(BayPlan.Cell cell, double place, double share) {}

    /** How a pier's shear along an axis reaches the deck: through a run, or else at spots in its bays. */
    public record Seat(Optional<Run> run, List<Spot> spots) {}

    private final Deck deck;
    private final List<Pier> piers;
    private final Map<Axis, BayPlan> plans = new EnumMap<>(Axis.class);
    private final Map<Pier, Run> runs = new HashMap<>();
    private final List<Pier> above = new ArrayList<>();
    private final Map<Axis, Map<Pier, Seat>> seats = new EnumMap<>(Axis.class);

    Story(Deck deck, List<Pier> piers, Grid grid, double lineTolerance) {
        this.deck = deck;
        this.piers = piers;
        for (Axis axis : Axis.values()) {
            BayPlan plan = new BayPlan(deck, axis, grid.lines(piers, axis), lineTolerance);
            plans.put(axis, plan);
            plan.runs().forEach(run -> run.piers().forEach(pier -> runs.put(pier, run)));
        }
    }

    void carry(Pier upper) {
        above.add(upper);
    }

    public Deck deck() {
        return deck;
    }

    public String id() {
        return deck.id();
    }

    public List<Pier> piers() {
        return piers;
    }

    /** The piers that stand on its deck. */
    public List<Pier> above() {
        return above;
    }

    public BayPlan plan(Axis axis) {
        return Objects.requireNonNull(plans.get(axis));
    }

    /** Those along x, and then those along y. */
    public List<Run> runs() {
        return plans.values().stream().flatMap(plan -> plan.runs().stream()).toList();
    }

    /** Likewise, by their ids. */
    public List<Bay> bays() {
        return plans.values().stream()
                .flatMap(plan -> plan.bays().stream()
                        .sorted(Comparator.<Bay>comparingInt(bay -> bay.name().length())
                                .thenComparing(Bay::name)))
                .toList();
    }

    /** The run that one of its own piers is under. A skewed pier has none, nor has one that is clear of the deck. */
    public Optional<Run> runOf(Pier pier) {
        return Optional.ofNullable(runs.get(pier));
    }

    public List<PlanWall> skewedWalls() {
        return deck.walls().stream().filter(wall -> wall.axis().isEmpty()).toList();
    }

    /** The bays of both directions that only a diaphragm which can turn would carry. */
    public List<Bay> unheld() {
        return plans.values().stream().flatMap(plan -> plan.unheld().stream()).toList();
    }

    /** For one of its own piers, or one that stands on it. */
    public Seat seat(Pier pier, Axis axis) {
        return seats.computeIfAbsent(axis, key -> new HashMap<>()).computeIfAbsent(pier, key -> findSeat(pier, axis));
    }

    private Seat findSeat(Pier pier, Axis axis) {
        Optional<Run> run = runOf(pier)
                .or(() -> plan(axis).runs().stream()
                        .filter(each -> each.jog().distanceTo(pier.across(axis)) <= Vector.NEAR && each.carries(pier))
                        .min(Comparator.comparingDouble(each -> each.gapTo(pier))));
        if (run.isPresent()) {
            return new Seat(run, List.of());
        }
        List<Spot> spots = new ArrayList<>();
        // A skewed pier spreads its force across the bay too.
        int pieces = (int) Math.ceil(pier.edge().extent(axis.other()).length() / Vector.NEAR);
        DoubleStream cuts = IntStream.range(1, pieces).mapToDouble(i -> i / (double) pieces);
        for (BayPlan.Stretch stretch : plan(axis).along(pier.edge(), cuts)) {
            double place = pier.edge().at(stretch.shares().middle()).along(axis.other());
            stretch.cells()
                    .forEach(cell -> spots.add(new Spot(
                            cell,
                            place,
                            stretch.shares().length() / stretch.cells().size())));
        }
        return new Seat(Optional.empty(), spots);
    }
}
