package org.shearline.engine.mechanics.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Region;
import org.shearline.engine.plan.Trapezoid;
import org.shearline.engine.plan.Vector;

/** Finds the runs of a deck in one direction, and the band of deck that each takes as its own. */
final class Runs {
    private Runs() {}

    /** In order across the plan. */
    static List<Run> of(Region deck, Axis axis, List<WallLine> lines) {
        List<Trapezoid> cells = deck.cut(
                axis, lines.stream().map(Runs::reach).flatMapToDouble(band -> DoubleStream.of(band.from(), band.to())));
        return lines.stream().flatMap(line -> along(line, cells).stream()).toList();
    }

    private static Interval reach(WallLine line) {
        return WallLine.spread(line.axis(), line.piers()).widened(Vector.NEAR);
    }

    /** A line that leaves the deck and comes back is two runs, unless a pier bridges the gap. */
    private static List<Run> along(WallLine line, List<Trapezoid> cells) {
        Axis axis = line.axis();
        Interval reach = reach(line);
        List<Interval> decked = Interval.merged(cells.stream()
                .filter(cell -> cell.across().overlaps(reach))
                .map(cell -> Interval.around(List.of(cell.first(), cell.second())))
                .toList());
        if (decked.isEmpty()) {
            return List.of();
        }
        Map<Pier, Interval> served = new LinkedHashMap<>();
        for (Pier pier : line.piers()) {
            ToDoubleFunction<Interval> gap =
                    part -> Math.max(0, -part.overlap(pier.edge().extent(axis)));
            double nearest = decked.stream().mapToDouble(gap).min().orElseThrow();
            served.put(
                    pier,
                    Interval.around(decked.stream()
                            .filter(part -> gap.applyAsDouble(part) < nearest + Vector.HAIR)
                            .toList()));
        }
        List<Interval> extents = Interval.merged(List.copyOf(served.values()));
        List<Run> runs = new ArrayList<>();
        for (Interval extent : extents) {
            List<Pier> piers = served.entrySet().stream()
                    .filter(pier -> pier.getValue().overlaps(extent))
                    .map(Map.Entry::getKey)
                    .toList();
            runs.add(new Run(line, extents.size() == 1 ? 0 : runs.size() + 1, piers, extent));
        }
        return runs;
    }

    /**
     * The deck within a foot of a run belongs to it, so that a wall a little to one side of a corner acts as though it
     * were on it. The band stops a quarter of the way to the next run.
     */
    static Interval band(Run run, List<Run> all) {
        Interval own = run.jog();
        double low = Vector.NEAR;
        double high = Vector.NEAR;
        for (Run other : all) {
            if (other != run && other.extent().overlaps(run.extent())) {
                double quarter = -own.overlap(other.jog()) / 4;
                if (other.position() < run.position()) {
                    low = Math.min(low, quarter);
                } else {
                    high = Math.min(high, quarter);
                }
            }
        }
        return new Interval(own.from() - low, own.to() + high);
    }
}
