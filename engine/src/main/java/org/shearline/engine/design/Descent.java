package org.shearline.engine.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Steps walls back down wherever that makes nothing fail, within a set number of calculations. */
final class Descent {
    /** The number of walls that may be calculated in all, so that a small model gets more trials than a large one. */
    private static final int EFFORT = 600;

    private static final int FEWEST_TRIALS = 2;

    private final Trials trials;
    private final Rejections rejections;
    private final int lastTrial;
    private Trial best;

    Descent(Trials trials, Rejections rejections, Trial start) {
        this.trials = trials;
        this.rejections = rejections;
        best = start;
        lastTrial = trials.made()
                + Math.max(
                        FEWEST_TRIALS,
                        EFFORT / start.calculation().model().walls().size());
    }

    Trial run() {
        // A wall that still drifts has gained nothing by being heavier.
        trials.walls().stream()
                .map(OpenWall::id)
                .filter(id -> best.demands(id).drifts())
                .forEach(rejections::forget);
        together();
        boolean moved = true;
        while (moved) {
            moved = false;
            for (OpenWall wall : trials.walls()) {
                moved |= alone(wall);
            }
        }
        return best;
    }

    private boolean mayTry() {
        return trials.made() < lastTrial;
    }

    /** Lowers at once every wall whose present forces allow it, and holds back those that were to blame. */
    private void together() {
        for (Map<String, Pick> moves = foreseen(); !moves.isEmpty() && mayTry(); moves = foreseen()) {
            Trial trial = withHoldDownsToSuit(trials.change(best, moves));
            Set<String> worse = trial.worseThan(best);
            if (worse.isEmpty()) {
                best = trial;
            } else if (trials.made() + 1 == lastTrial) {
                holdStories(moves.keySet(), worse);
            } else {
                Set<String> blamed = blamed(moves.keySet(), worse);
                moves.entrySet().stream()
                        .filter(move -> blamed.contains(move.getKey()))
                        .forEach(move -> rejections.add(move.getKey(), move.getValue()));
            }
        }
    }

    /** A lighter assembly comes before a weaker hold-down, so if only hold-downs then fail, they go up. */
    private Trial withHoldDownsToSuit(Trial trial) {
        boolean lightened = trials.walls().stream()
                .anyMatch(wall -> trial.pick(wall).assembly() < best.pick(wall).assembly());
        Map<String, Pick> moves = new HashMap<>();
        for (OpenWall wall : trials.walls()) {
            Demands demands = trial.demands(wall.id());
            Pick next = wall.heavier(trial.pick(wall), demands);
            if (lightened && demands.pullsOut() && !demands.overloaded() && !next.equals(trial.pick(wall))) {
                moves.put(wall.id(), next);
            }
        }
        return !moves.isEmpty() && moves.keySet().containsAll(trial.worseThan(best)) && mayTry()
                ? trials.change(trial, moves)
                : trial;
    }

    /** The last trial leaves the doubtful stories as they are, so as not to lose what the others can gain. */
    private void holdStories(Set<String> moved, Set<String> worse) {
        Set<Optional<String>> stories =
                blamed(moved, worse).stream().map(trials::levelOf).collect(Collectors.toSet());
        trials.walls().stream()
                .filter(wall -> stories.contains(wall.wall().level()))
                .forEach(wall -> rejections.add(wall.id(), best.pick(wall)));
    }

    private Map<String, Pick> foreseen() {
        Map<String, Pick> moves = new HashMap<>();
        for (OpenWall wall : trials.walls()) {
            String id = wall.id();
            wall.lighter(best.pick(wall), best.demands(id))
                    .filter(pick -> rejections.allows(id, pick))
                    .findFirst()
                    .ifPresent(pick -> moves.put(id, pick));
        }
        return moves;
    }

    /** For each element that got worse: itself if it moved, or else the walls of its story that did, or else all. */
    private Set<String> blamed(Set<String> moved, Set<String> worse) {
        Set<String> blamed = new HashSet<>();
        for (String element : worse) {
            List<String> near = moved.contains(element)
                    ? List.of(element)
                    : moved.stream()
                            .filter(wall -> trials.levelOf(wall).equals(trials.levelOf(element)))
                            .toList();
            blamed.addAll(near.isEmpty() ? moved : near);
        }
        return blamed;
    }

    /** A lighter wall in a building sheds load, so it may pass although its present forces say that it would not. */
    private boolean alone(OpenWall wall) {
        String id = wall.id();
        if (wall.wall().level().isEmpty() || best.demands(id).isTooWeak()) {
            return false;
        }
        Pick now = best.pick(wall);
        for (Pick pick :
                List.of(new Pick(now.assembly() - 1, now.holdDown()), new Pick(now.assembly(), now.holdDown() - 1))) {
            if (Pick.LIGHTEST.isWithin(pick) && mayTry()) {
                Trial trial = trials.change(best, Map.of(id, pick));
                if (trial.worseThan(best).isEmpty()) {
                    best = trial;
                    return true;
                }
            }
        }
        return false;
    }
}
