package org.shearline.engine.mechanics.structure;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Edge;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Trapezoid;
import org.shearline.engine.plan.Vector;

/** A deck as it carries force along one axis: its runs, and the bays between and beyond them. */
public final class BayPlan {
    /** A chord breaks off at a jog in a deck's edge that is deeper than this, in meters: 1 in. */
    public static final double JOG = Vector.FOOT / 12 + Vector.HAIR;

    /** A piece of deck and the bay that carries it. One in the band of a run has that run too. */
    public record Cell(Trapezoid shape, Bay bay, Optional<Run> run) {}

    /** A stretch of an edge, as shares of its length, and the cells that share its load equally. */
    public record Stretch(Interval shares, List<Cell> cells) {}

    private final Axis axis;
    private final List<WallLine> lines;
    private final List<Run> runs = new ArrayList<>();
    private final List<Bay> bays = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Bay, Double> areas = new HashMap<>();
    private final ListMultimap<Run, Bay> before = ArrayListMultimap.create();
    private final ListMultimap<Run, Bay> beyond = ArrayListMultimap.create();

    BayPlan(Deck deck, Axis axis, List<WallLine> lines, double lineTolerance) {
        this.axis = axis;
        this.lines = lines;
        List<Run> found = Runs.of(deck.region(), axis, lines);
        Map<Run, Interval> widths = new LinkedHashMap<>();
        found.forEach(run -> widths.put(run, Runs.band(run, found)));
        List<Trapezoid> free = deck.region()
                .cut(
                        axis,
                        widths.entrySet().stream()
                                .flatMapToDouble(band -> DoubleStream.of(
                                        band.getValue().from(),
                                        band.getKey().position(),
                                        band.getValue().to())));
        Map<Run, List<Trapezoid>> bands = new LinkedHashMap<>();
        widths.forEach((run, width) -> {
            Predicate<Trapezoid> inBand = cell -> width.distanceTo(cell.across().middle()) == 0
                    && cell.section(cell.across().middle()).overlaps(run.extent());
            bands.put(run, free.stream().filter(inBand).toList());
            free.removeIf(inBand);
        });
        if (free.isEmpty()) {
            // The whole deck is within a foot of its walls, so it spans nowhere.
            bands.values().forEach(free::addAll);
            bands.clear();
        }
        // An opening that touches the edge is a notch, and no chord passes it.
        Outline notched = deck.region().outlines().get(0);
        Trapezoid.connected(free).forEach(piece -> bays.addAll(BayCutter.cut(axis, notched, piece, bands)));
        for (Bay bay : bays) {
            bay.cells().forEach(cell -> cells.add(new Cell(cell, bay, Optional.empty())));
            bay.high().flatMap(Bearing::run).ifPresent(run -> before.put(run, bay));
            bay.low().flatMap(Bearing::run).ifPresent(run -> beyond.put(run, bay));
        }
        bands.forEach(this::shareOut);
        BayNumbers.assign(deck, axis, lines, lineTolerance, bays);
    }

    /** A run's band goes to the nearest bay on its own side or, if that side has none, on the other. */
    private void shareOut(Run run, List<Trapezoid> band) {
        if (at(run).isEmpty()) {
            return;
        }
        runs.add(run);
        for (Trapezoid cell : band) {
            boolean low = cell.across().middle() < run.position();
            List<Bay> side = low ? before.get(run) : beyond.get(run);
            NavigableMap<Double, Map.Entry<Bay, Interval>> edges = new TreeMap<>();
            for (Bay bay : side.isEmpty() ? at(run) : side) {
                bearing(bay, run).edge().forEach(edge -> edges.put(edge.from(), Map.entry(bay, edge)));
            }
            double from = Interval.EVERYWHERE.from();
            for (Map.Entry<Bay, Interval> edge : edges.values()) {
                Double next = edges.higherKey(edge.getValue().from());
                double to = next == null
                        ? Interval.EVERYWHERE.to()
                        : (edge.getValue().to() + next) / 2;
                cell.within(new Interval(from, to))
                        .forEach(part -> cells.add(new Cell(part, edge.getKey(), Optional.of(run))));
                from = to;
            }
        }
    }

    public Axis axis() {
        return axis;
    }

    public List<WallLine> lines() {
        return lines;
    }

    /** In order across the plan. */
    public List<Run> runs() {
        return runs;
    }

    /** Each comes after those that hold it, and each cantilever after the spans behind it. */
    public List<Bay> bays() {
        return Stream.concat(bays.stream().filter(Bay::joinsRuns), bays.stream().filter(bay -> !bay.joinsRuns()))
                .toList();
    }

    /** The whole deck. */
    public List<Cell> cells() {
        return cells;
    }

    /** The bays that bear on a run. */
    public List<Bay> at(Run run) {
        return Stream.concat(before.get(run).stream(), beyond.get(run).stream()).toList();
    }

    public static Bearing bearing(Bay bay, Run run) {
        return bay.bearings().stream()
                .filter(end -> end.holder() == run)
                .findFirst()
                .orElseThrow();
    }

    /**
     * The spans that take the moment of a cantilever on a run, with their shares. They are those across the run from
     * it, by the length of edge that they have opposite it or, if none has any, by their own.
     */
    public Map<Bay, Double> behind(Bay cantilever, Run run) {
        List<Bay> spans = (cantilever.low().isPresent() ? before : beyond)
                .get(run).stream().filter(Bay::joinsRuns).toList();
        Interval root = Interval.around(bearing(cantilever, run).edge());
        for (Interval opposite : List.of(root, Interval.EVERYWHERE)) {
            ToDoubleFunction<Bay> length = span -> bearing(span, run).edge().stream()
                    .filter(opposite::overlaps)
                    .mapToDouble(opposite::overlap)
                    .sum();
            double total = spans.stream().mapToDouble(length).sum();
            if (total > 0) {
                Map<Bay, Double> shares = new LinkedHashMap<>();
                spans.stream()
                        .filter(span -> length.applyAsDouble(span) > 0)
                        .forEach(span -> shares.put(span, length.applyAsDouble(span) / total));
                return shares;
            }
        }
        return Map.of();
    }

    /** The bays that a diaphragm which cannot turn leaves without a path: the loose, and cantilevers with no span behind. */
    public List<Bay> unheld() {
        return bays.stream()
                .filter(bay -> !bay.isSpan()
                        && bay.bearings().stream()
                                .allMatch(root -> root.run()
                                        .map(run -> behind(bay, run).isEmpty())
                                        .orElse(false)))
                .toList();
    }

    /** Whether any two bays lie side by side, with a lengthwise parting between them. */
    public boolean isParted() {
        List<Trapezoid> all = bays.stream().flatMap(bay -> bay.cells().stream()).toList();
        return all.stream()
                .anyMatch(cell -> all.stream()
                        .filter(other -> other.across().overlaps(cell.across()))
                        .anyMatch(other -> {
                            double place =
                                    other.across().intersection(cell.across()).middle();
                            return Math.abs(other.section(place).from()
                                            - cell.section(place).to())
                                    < Vector.HAIR / 2;
                        }));
    }

    /** With its part of the runs' bands. */
    public double area(Bay bay) {
        if (areas.isEmpty()) {
            cells.forEach(cell -> areas.merge(cell.bay(), cell.shape().area(), Double::sum));
        }
        return areas.getOrDefault(bay, 0.0);
    }

    /** Whether a bay's chord meets wider deck at one of its ends, as a wing's does at a reentrant corner. */
    public boolean endsInWiderDeck(Bay bay, Bearing end) {
        Interval chords = Interval.around(end.edge());
        return end.run()
                .map(run -> (before.get(run).contains(bay) ? beyond : before)
                        .get(run).stream()
                                .map(other ->
                                        Interval.around(bearing(other, run).edge()))
                                .filter(deck -> deck.length() > 2 * JOG)
                                .map(deck -> deck.widened(-JOG))
                                .anyMatch(deck ->
                                        deck.distanceTo(chords.from()) == 0 || deck.distanceTo(chords.to()) == 0))
                .orElse(true);
    }

    /** The cells that take a load at a place: the nearest, or several that are as near. */
    public List<Cell> nearest(Vector place) {
        List<Cell> nearest = nearest(place, cell -> true);
        Cell first = nearest.get(0);
        // A sliver along a run may belong to a bay that is far away, and must not draw a distant load to it.
        boolean distant = first.shape().distanceTo(place.along(axis), place.along(axis.other())) > Vector.NEAR;
        return distant && nearest.stream().anyMatch(cell -> cell.run().isPresent())
                ? nearest(place, cell -> cell.run().isEmpty())
                : nearest;
    }

    private List<Cell> nearest(Vector place, Predicate<Cell> eligible) {
        double along = place.along(axis);
        double across = place.along(axis.other());
        double least = Double.MAX_VALUE;
        List<Cell> nearest = new ArrayList<>();
        for (Cell cell : cells) {
            if (cell.shape().across().distanceTo(across) < least + Vector.HAIR && eligible.test(cell)) {
                double distance = cell.shape().distanceTo(along, across);
                if (distance < least - Vector.HAIR) {
                    nearest.clear();
                    least = distance;
                }
                if (distance < least + Vector.HAIR) {
                    nearest.add(cell);
                }
            }
        }
        // Of cells in a row, the one abreast of the place takes it.
        nearest.sort(Comparator.comparingDouble(cell -> cell.shape().across().distanceTo(across)));
        List<Cell> strips = new ArrayList<>();
        for (Cell cell : nearest) {
            if (strips.stream().noneMatch(other -> isOneStrip(other, cell, across))) {
                strips.add(cell);
            }
        }
        return strips;
    }

    private static boolean isOneStrip(Cell first, Cell second, double place) {
        Function<Trapezoid, Interval> section =
                shape -> shape.section(shape.across().nearest(place));
        return first.bay() == second.bay()
                && section.apply(first.shape()).overlap(section.apply(second.shape())) > Vector.HAIR;
    }

    /** Cuts an edge wherever the cells that take its load can change. */
    public List<Stretch> along(Edge edge) {
        return along(edge, DoubleStream.empty());
    }

    /** Likewise, and at some more shares of its length. */
    List<Stretch> along(Edge edge, DoubleStream more) {
        Vector run = edge.to().minus(edge.from());
        DoubleStream.Builder cuts = DoubleStream.builder();
        for (Cell cell : cells) {
            Trapezoid shape = cell.shape();
            if (Math.abs(run.along(axis.other())) > Vector.HAIR) {
                cuts.add(share(edge, axis.other(), shape.across().from()))
                        .add(share(edge, axis.other(), shape.across().to()));
            }
            if (Math.abs(run.along(axis)) > Vector.HAIR
                    && shape.across().overlap(edge.extent(axis.other())) > -Vector.NEAR - Vector.HAIR) {
                Interval section =
                        shape.section(shape.across().nearest(edge.middle().along(axis.other())));
                cuts.add(share(edge, axis, section.from())).add(share(edge, axis, section.to()));
            }
        }
        return edge.cutAt(DoubleStream.concat(cuts.build(), more)).stream()
                .map(shares -> new Stretch(shares, nearest(edge.at(shares.middle()))))
                .toList();
    }

    private static double share(Edge edge, Axis axis, double place) {
        return (place - edge.from().along(axis)) / edge.to().minus(edge.from()).along(axis);
    }
}
