package org.shearline.engine.standards.nehrp.conventional;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Vector;

/** Where the edges of an outline meet a line or another outline. */
final class Edges {
    private Edges() {}

    /** Where they cross the endless line through two places. */
    static List<Vector> crossings(Outline outline, Vector from, Vector to) {
        List<Vector> corners = outline.corners();
        List<Vector> crossings = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Vector start = corners.get(i);
            Vector end = corners.get((i + 1) % corners.size());
            double before = to.minus(from).cross(start.minus(from));
            double after = to.minus(from).cross(end.minus(from));
            if ((before > 0) != (after > 0)) {
                crossings.add(start.plus(end.minus(start).times(before / (before - after))));
            }
        }
        return crossings;
    }

    /** Whether two outlines touch or overlap. */
    static boolean meet(Outline one, Outline other) {
        List<Vector> corners = one.corners();
        Stream<Vector> crossings = IntStream.range(0, corners.size())
                .boxed()
                .flatMap(i -> crossings(other, corners.get(i), corners.get((i + 1) % corners.size())).stream());
        return Stream.concat(crossings, Stream.concat(corners.stream(), other.corners().stream()))
                .anyMatch(place -> one.distanceTo(place) <= Run.SLACK && other.distanceTo(place) <= Run.SLACK);
    }
}
