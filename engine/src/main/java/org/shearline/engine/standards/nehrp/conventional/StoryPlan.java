package org.shearline.engine.standards.nehrp.conventional;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.model.Axis;
import org.shearline.api.model.BracedStory;
import org.shearline.api.model.Conventional;
import org.shearline.api.model.PlanPoint;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Vector;

/**
 * A story in the axes of the building, which follow the longest line of its lowest story.
 *
 * @param turn the direction of the building's x axis in the model
 */
record StoryPlan(BracedStory story, Vector turn, Outline outline, List<Outline> openings, List<Run> runs) {
    /**
     * A cut across the floor, from edge to edge.
     *
     * @param lines where it meets the braced lines that run across it, in order
     */
    record Cut(Stretch floor, List<Double> lines) {
        double widestBay() {
            return Stretch.between(lines.stream()).stream()
                    .mapToDouble(Stretch::length)
                    .max()
                    .orElse(0);
        }

        /** The greater distance from an edge to the nearest line. A cut that meets none counts in {@link StoryPlan#longestUnbraced}. */
        double overhang() {
            return lines.isEmpty()
                    ? 0
                    : Math.max(lines.get(0) - floor.low(), floor.high() - lines.get(lines.size() - 1));
        }

        boolean hasLinesAround(double place, double clear) {
            return lines.stream().anyMatch(line -> line < place - clear)
                    && lines.stream().anyMatch(line -> line > place + clear);
        }
    }

    static List<StoryPlan> of(Conventional building) {
        Vector turn = building.stories().get(0).lines().stream()
                .map(line -> Vector.of(line.to()).minus(Vector.of(line.from())))
                .max(Comparator.comparingDouble(Vector::norm))
                .map(longest -> Math.abs(longest.x()) >= Math.abs(longest.y())
                        ? longest
                        : new Vector(longest.y(), -longest.x()))
                .map(along -> along.times(Math.signum(along.x()) / along.norm()))
                .orElseThrow();
        return building.stories().stream()
                .map(story -> new StoryPlan(
                        story,
                        turn,
                        turned(story.outline(), turn),
                        story.openings().orElse(List.of()).stream()
                                .map(opening -> turned(opening.outline(), turn))
                                .toList(),
                        story.lines().stream()
                                .map(line -> new Run(
                                        line, turned(Vector.of(line.from()), turn), turned(Vector.of(line.to()), turn)))
                                .toList()))
                .toList();
    }

    private static Outline turned(List<PlanPoint> corners, Vector turn) {
        return new Outline(Outline.of(corners).corners().stream()
                .map(corner -> turned(corner, turn))
                .toList());
    }

    private static Vector turned(Vector place, Vector turn) {
        return new Vector(turn.dot(place), turn.cross(place));
    }

    /** How a check names it. */
    String name() {
        return "Story " + story.id();
    }

    Stream<Run> runs(Axis axis) {
        return runs.stream().filter(run -> run.axis() == axis);
    }

    boolean declaresPanels() {
        return runs.stream().allMatch(run -> run.line().panels().isPresent());
    }

    /** The strips along an axis within which no corner or end of a line lies. */
    List<Stretch> strips(Axis axis) {
        return Stretch.between(Stream.concat(
                        outline.corners().stream(), runs.stream().flatMap(run -> Stream.of(run.from(), run.to())))
                .map(place -> place.along(axis)));
    }

    /** Every cut across the lines of an axis at which a distance can be greatest. */
    List<Cut> cuts(Axis axis) {
        return strips(axis).stream()
                .filter(strip -> strip.length() > Run.SLACK)
                .flatMap(strip -> strip.extremes().stream())
                .flatMap(along -> cuts(axis, along).stream())
                .toList();
    }

    /** The cuts at one coordinate along an axis. A plan with wings has more than one. */
    List<Cut> cuts(Axis axis, double along) {
        List<Vector> corners = outline.corners();
        List<Double> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Vector from = corners.get(i);
            Vector to = corners.get((i + 1) % corners.size());
            if ((from.along(axis) > along) != (to.along(axis) > along)) {
                Vector edge = to.minus(from);
                edges.add(from.plus(edge.times((along - from.along(axis)) / edge.along(axis)))
                        .along(axis.other()));
            }
        }
        Collections.sort(edges);
        List<Double> lines = runs(axis)
                .filter(run -> run.passes(along))
                .map(run -> run.across(along))
                .sorted()
                .toList();
        return IntStream.range(0, edges.size() / 2)
                .mapToObj(i -> new Stretch(edges.get(2 * i), edges.get(2 * i + 1)))
                .map(floor -> new Cut(
                        floor,
                        lines.stream()
                                .filter(line -> floor.holds(line, Run.SLACK))
                                .toList()))
                .toList();
    }

    /** The longest stretch of floor, along an axis, beside which no line of that axis runs. */
    double longestUnbraced(Axis axis) {
        record Gap(Stretch floor, double start) {}
        double longest = 0;
        List<Gap> open = List.of();
        for (Stretch strip : strips(axis)) {
            List<Gap> next = new ArrayList<>();
            for (Cut cut : cuts(axis, strip.middle())) {
                if (cut.lines().isEmpty()) {
                    double start = open.stream()
                            .filter(gap -> gap.floor().overlap(cut.floor()) > 0)
                            .mapToDouble(Gap::start)
                            .min()
                            .orElse(strip.low());
                    next.add(new Gap(cut.floor(), start));
                    longest = Math.max(longest, strip.high() - start);
                }
            }
            open = next;
        }
        return longest;
    }

    /** The cut through a place, across the lines of an axis. */
    Optional<Cut> cutThrough(Vector place, Axis axis) {
        return cuts(axis, place.along(axis)).stream()
                .filter(cut -> cut.floor().holds(place.along(axis.other()), Run.SLACK))
                .findFirst();
    }

    /** Whether lines of an axis pass on both sides of a place, under the same floor and clear of it by a distance. */
    boolean isBetweenLines(Vector place, Axis axis, double clear) {
        return cutThrough(place, axis)
                .filter(cut -> cut.hasLinesAround(place.along(axis.other()), clear))
                .isPresent();
    }
}
