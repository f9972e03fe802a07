package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.model.Axis;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Vector;

/**
 * A stretch of a diaphragm across the force: a span between two lines of walls, or an overhang.
 *
 * @param root where an overhang is held; empty for a span
 * @param depth its least depth or, where it is in separate parts side by side, that of the narrowest
 * @param share that part's share of the bay's load
 */
record Bay(
        String id, Axis axis, String name, double from, double to, Optional<Double> root, double depth, double share) {
    /** Further than any plan reaches, in meters. */
    static final double FAR = 1e7;

    /** From one side of the plan to the other. An overhang within the line tolerance is none. */
    static List<Bay> of(Story story, Axis axis) {
        List<WallLine> lines = story.lines(axis);
        if (lines.isEmpty()) {
            return List.of();
        }
        double low = story.outline().min(axis.other());
        double high = story.outline().max(axis.other());
        WallLine first = lines.get(0);
        WallLine last = lines.get(lines.size() - 1);
        List<Bay> bays = new ArrayList<>();
        if (first.position() - low > story.margin()) {
            bays.add(cut(
                    story, axis, "before line " + first.name(), low, first.position(), Optional.of(first.position())));
        }
        for (int i = 0; i + 1 < lines.size(); i++) {
            WallLine left = lines.get(i);
            WallLine right = lines.get(i + 1);
            bays.add(cut(
                    story,
                    axis,
                    "from line " + left.name() + " to " + right.name(),
                    left.position(),
                    right.position(),
                    Optional.empty()));
        }
        if (high - last.position() > story.margin()) {
            bays.add(cut(
                    story, axis, "beyond line " + last.name(), last.position(), high, Optional.of(last.position())));
        }
        bays.removeIf(bay -> bay.depth() <= Vector.HAIR);
        return IntStream.range(0, bays.size())
                .mapToObj(i -> bays.get(i).named(story.id() + "-" + axis.label() + (i + 1)))
                .toList();
    }

    private Bay named(String id) {
        return new Bay(id, axis, name, from, to, root, depth, share);
    }

    private static Bay cut(Story story, Axis axis, String name, double from, double to, Optional<Double> root) {
        Outline outline = story.outline();
        // A wall a little to one side of a notch in the plan should not give its bay the depth of the other side.
        double inset = Math.min(story.margin(), (to - from) / 4);
        Interval within = new Interval(from + inset, to - inset);
        if (root.isPresent()) {
            boolean heldLow = root.get() == from;
            double tip = heldLow ? to : from;
            // An overhang that tapers to a point has no least depth, so it is judged by its inner half.
            if (outline.depth(axis).limit(tip, tip + (heldLow ? -2 : 2) * Vector.HAIR) < story.margin()) {
                within = heldLow
                        ? new Interval(from + inset, (from + to) / 2)
                        : new Interval((from + to) / 2, to - inset);
            }
        }
        double depth = Double.MAX_VALUE;
        double share = 1;
        for (double at : outline.stations(axis.other(), within)) {
            List<Interval> parts = outline.parts(axis, at);
            double narrowest =
                    parts.stream().mapToDouble(Interval::length).min().orElse(0);
            double total = parts.stream().mapToDouble(Interval::length).sum();
            if (narrowest < depth - Vector.HAIR || (narrowest < depth + Vector.HAIR && narrowest > share * total)) {
                depth = narrowest;
                share = total > 0 ? narrowest / total : 1;
            }
        }
        return new Bay("", axis, name, from, to, root, Vector.rounded(depth), Vector.rounded(share));
    }

    double length() {
        return to - from;
    }

    String where() {
        return name + (share < 1 ? ", narrowest part" : "");
    }

    /** Where its load comes from. An overhang also takes what lies past the edge, as from a wider story above. */
    Interval reach() {
        return root.map(held -> held == from ? new Interval(from, FAR) : new Interval(-FAR, to))
                .orElseGet(() -> new Interval(from, to));
    }

    /** Whether this is a span, and another bay overhangs one of its lines. */
    boolean holds(Bay other) {
        return isSimple()
                && other.axis == axis
                && other.root.filter(held -> held == from || held == to).isPresent();
    }

    boolean isSimple() {
        return root.isEmpty();
    }
}
