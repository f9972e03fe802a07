package org.shearline.engine.standards.nehrp.conventional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Vector;

/** The parts of a floor or roof that have a braced wall line on all four sides. */
record Boxes(StoryPlan plan, List<Box> boxes) {
    private static final int HALVINGS = 40;
    private static final double STEPS_PER_METER = 1e4;

    /** A rectangle in plan. */
    record Box(Stretch x, Stretch y) {}

    static Boxes of(StoryPlan plan) {
        List<Box> boxes = new ArrayList<>();
        List<Stretch> rows = plan.strips(Axis.Y);
        for (Stretch x : plan.strips(Axis.X)) {
            boolean joins = false;
            for (Stretch y : rows) {
                Vector middle = new Vector(x.middle(), y.middle());
                boolean boxed = plan.isBetweenLines(middle, Axis.X, 0) && plan.isBetweenLines(middle, Axis.Y, 0);
                if (boxed) {
                    double low = joins ? boxes.remove(boxes.size() - 1).y().low() : y.low();
                    boxes.add(new Box(x, new Stretch(low, y.high())));
                }
                joins = boxed;
            }
        }
        return new Boxes(plan, boxes);
    }

    /** How far a place lies beyond them, along either axis. */
    double distanceTo(Vector place) {
        return Math.max(
                0,
                boxes.stream()
                        .mapToDouble(box ->
                                Math.max(box.x().distanceTo(place.x()), box.y().distanceTo(place.y())))
                        .min()
                        .orElseThrow());
    }

    /** The farthest that the floor reaches beyond them, to a tenth of a millimeter. It may be midway between two. */
    double projection() {
        double low = 0;
        double high = plan.outline().size(Axis.X) + plan.outline().size(Axis.Y);
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (coverFloor(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.rint(high * STEPS_PER_METER) / STEPS_PER_METER;
    }

    /** Whether they cover the floor once each has grown by a margin. */
    private boolean coverFloor(double margin) {
        Stream<Double> stations = Stream.concat(
                plan.outline().corners().stream().map(Vector::x),
                boxes.stream()
                        .flatMap(
                                box -> Stream.of(box.x().low() - margin, box.x().high() + margin)));
        for (Stretch strip : Stretch.between(stations)) {
            List<Stretch> cover = boxes.stream()
                    .filter(box -> box.x().holds(strip.middle(), margin))
                    .map(Box::y)
                    .sorted(Comparator.comparingDouble(Stretch::low))
                    .toList();
            if (!strip.extremes().stream()
                    .flatMap(x -> plan.cuts(Axis.X, x).stream())
                    .allMatch(cut -> cover(cut.floor(), cover, margin))) {
                return false;
            }
        }
        return true;
    }

    private static boolean cover(Stretch floor, List<Stretch> inOrder, double margin) {
        double reached = floor.low();
        for (Stretch each : inOrder) {
            if (each.low() - margin <= reached + Vector.HAIR) {
                reached = Math.max(reached, each.high() + margin);
            }
        }
        return reached + Vector.HAIR >= floor.high();
    }
}
