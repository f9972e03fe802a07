package org.shearline.engine.standards.massing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.model.BuildingLevel;
import org.shearline.engine.plan.Edge;
import org.shearline.engine.plan.Region;
import org.shearline.engine.plan.Vector;

/** Finds from the levels' plans where a building's outer walls are, and what each spans between. */
final class WallFaces {
    /** A wall still bears on a floor that stops this far short of it, in meters: 6 ft. */
    private static final double REACH = 6 * Vector.FOOT + 10 * Vector.HAIR;

    private final Massing massing;
    /** Each level's outline less its courtyards. */
    private final List<Region> plans;

    private WallFaces(Massing massing) {
        this.massing = massing;
        plans = levels().mapToObj(this::enclosed).toList();
    }

    static List<WallFace> of(Massing massing) {
        WallFaces finder = new WallFaces(massing);
        return finder.levels().boxed().flatMap(finder::around).toList();
    }

    private IntStream levels() {
        return IntStream.rangeClosed(0, massing.top());
    }

    /** An opening that is mostly open to the sky is a courtyard, unless it is as small as a skylight. */
    private Region enclosed(int level) {
        BuildingLevel given = massing.levels().get(level);
        return given.openings().stream()
                .map(Region::of)
                .filter(opening -> opening.area() > REACH * REACH)
                .filter(opening -> massing.openToTheSky(level, opening).area() > opening.area() / 2)
                .reduce(Region.of(given.outline()), Region::minus);
    }

    /** What is beside or below a wall can change only abreast of a corner of a deck. */
    private Stream<WallFace> around(int level) {
        List<Vector> corners = levels().boxed()
                .flatMap(other -> massing.deck(other).edges().stream())
                .map(Edge::from)
                .toList();
        List<Integer> below = levels().filter(other -> massing.isAbove(level, other))
                .filter(other -> plans.get(other).overlaps(plans.get(level)))
                .boxed()
                .toList();
        return plans.get(level).edges().stream()
                .flatMap(edge -> edge.cutAt(corners.stream().mapToDouble(edge::shareAt)).stream()
                        .map(edge::part))
                .filter(edge -> !isPartOfATallWall(level, edge))
                .map(edge -> face(level, edge, below));
    }

    /** Whether the wall of a higher level rises past a floor's opening there, and so is counted from its own foot. */
    private boolean isPartOfATallWall(int floor, Edge edge) {
        return isOpenAt(floor, edge)
                && levels().filter(other -> massing.isAbove(other, floor))
                        .mapToObj(plans::get)
                        .anyMatch(plan ->
                                plan.covers(inside(edge, REACH)) && plan.distanceToEdge(edge.middle()) < Vector.NEAR);
    }

    private static Vector inside(Edge wall, double distance) {
        return wall.middle().minus(wall.outward().times(distance));
    }

    private WallFace face(int level, Edge edge, List<Integer> below) {
        Vector outside = edge.middle().plus(edge.outward().times(Vector.NEAR));
        Vector inside = inside(edge, Vector.NEAR);
        List<Integer> beside = levels().filter(other -> other != level)
                .filter(other ->
                        plans.get(other).covers(outside) && !plans.get(other).covers(inside))
                .boxed()
                .toList();
        boolean sheltered = !beside.isEmpty()
                && massing.fromUp(level)
                        .anyMatch(other -> other != level && plans.get(other).covers(outside));
        int foot = Stream.concat(
                        beside.stream().filter(other -> massing.isAbove(level, other)),
                        below.stream().filter(other -> braces(other, edge)))
                .max(Comparator.naturalOrder())
                .orElse(-1);
        return new WallFace(level, foot, edge, !sheltered);
    }

    /** A floor braces the wall above it, unless it stops well short or has a deep opening there. */
    private boolean braces(int floor, Edge wall) {
        return !isOpenAt(floor, wall) && plans.get(floor).distanceTo(wall.middle()) <= REACH;
    }

    private boolean isOpenAt(int floor, Edge wall) {
        return Stream.of(inside(wall, Vector.NEAR), inside(wall, REACH))
                .allMatch(place ->
                        plans.get(floor).covers(place) && !massing.deck(floor).covers(place));
    }
}
