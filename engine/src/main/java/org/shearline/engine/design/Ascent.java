package org.shearline.engine.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.shearline.api.calc.Check;

/** Makes walls heavier until they pass or nothing more would help. A climb lowers no pick, so it ends. */
final class Ascent {
    private final Trials trials;
    private final Rejections rejections;

    Ascent(Trials trials, Rejections rejections) {
        this.trials = trials;
        this.rejections = rejections;
    }

    /**
     * Each wall first answers its own failures. What is left, its neighbors may cure: a story's twist or drift, a wall
     * that draws too much of the load, or the low R of a light sheathing. The end walls try, and then all.
     */
    Trial run() {
        Trial settled = trials.lightest();
        for (Map<String, Pick> moves = cures(settled); !moves.isEmpty(); moves = cures(settled)) {
            settled = trials.change(settled, moves);
        }
        Set<String> ends = EndWalls.of(settled.calculation().model().walls());
        Trial braced = lift(settled, ends::contains);
        Set<String> stillFailing = failingStories(braced, Set.of());
        for (OpenWall wall : trials.walls()) {
            Pick unbraced =
                    new Pick(settled.pick(wall).assembly(), braced.pick(wall).holdDown());
            if (ends.contains(wall.id()) && !isIn(wall, stillFailing) && !unbraced.equals(braced.pick(wall))) {
                rejections.add(wall.id(), unbraced);
            }
        }
        return lift(braced, wall -> true);
    }

    /**
     * Raises each wall whose class of sheathing does not count in its run until it does, since such a wall passes only
     * by carrying nothing. That is kept unless it makes something fail.
     */
    Trial unmix(Trial start) {
        Trial trial = start;
        while (!leftOut(start).isEmpty()) {
            Map<String, Pick> moves = cures(trial);
            for (OpenWall wall : leftOut(trial)) {
                Pick now = trial.pick(wall);
                if (now.assembly() + 1 < wall.assemblies().size()) {
                    moves.putIfAbsent(wall.id(), new Pick(now.assembly() + 1, now.holdDown()));
                }
            }
            if (moves.isEmpty()) {
                break;
            }
            trial = trials.change(trial, moves);
        }
        return trial.worseThan(start).isEmpty()
                        && leftOut(trial).size() < leftOut(start).size()
                ? trial
                : start;
    }

    private List<OpenWall> leftOut(Trial trial) {
        return trials.walls().stream().filter(trial::leavesOut).toList();
    }

    /** Raises some walls of the stories that fail, step by step, and keeps the first state that fails the least. */
    private Trial lift(Trial start, Predicate<String> helpers) {
        Trial best = start;
        Trial trial = start;
        while (true) {
            Map<String, Pick> moves = cures(trial);
            if (moves.isEmpty() && trial.failures().size() < best.failures().size()) {
                best = trial;
            }
            Set<String> stories = failingStories(trial, moves.keySet());
            for (OpenWall wall : trials.walls()) {
                if (helpers.test(wall.id()) && isIn(wall, stories)) {
                    wall.stiffer(trial.pick(wall), trial.demands(wall.id()))
                            .ifPresent(pick -> moves.putIfAbsent(wall.id(), pick));
                }
            }
            if (moves.isEmpty()) {
                return best;
            }
            trial = trials.change(trial, moves);
        }
    }

    /** The steps up by which walls answer their own failures. */
    private Map<String, Pick> cures(Trial trial) {
        Map<String, Pick> moves = new HashMap<>();
        for (OpenWall wall : trials.walls()) {
            Demands demands = trial.demands(wall.id());
            Pick now = trial.pick(wall);
            Pick next = wall.heavier(now, demands);
            if (demands.drifts()) {
                rejections.add(wall.id(), now);
            }
            if (!next.equals(now)) {
                moves.put(wall.id(), next);
            }
        }
        return moves;
    }

    /** The levels with a failure that may depend on their walls' stiffness, apart from those of walls being cured. */
    private Set<String> failingStories(Trial trial, Set<String> beingCured) {
        Set<String> stories = new HashSet<>();
        for (Check failure : trial.failures()) {
            String id = failure.element();
            if (id.startsWith("building.")) {
                stories.addAll(trials.levels());
            } else if (!beingCured.contains(id)) {
                trials.levelOf(id)
                        .filter(level -> level.equals(id) || trial.demands(id).isTooWeak())
                        .ifPresent(stories::add);
            }
        }
        return stories;
    }

    private static boolean isIn(OpenWall wall, Set<String> stories) {
        return wall.wall().level().filter(stories::contains).isPresent();
    }
}
