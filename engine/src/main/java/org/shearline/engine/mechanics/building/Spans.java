package org.shearline.engine.mechanics.building;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.model.SpanRule;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Profile;

/**
 * How the lines of one direction take what lies between and beyond them.
 *
 * @param lines in order across the plan
 */
record Spans(List<WallLine> lines, SpanRule rule) {
    /**
     * A stretch of the plan from which a line takes force.
     *
     * @param other the line at the other end of the span, if the two share by the lever rule
     */
    record Reach(Interval stretch, Optional<WallLine> other) {}

    /** A line that stands alone takes everything, by either rule. */
    boolean areBeams() {
        return rule == SpanRule.SIMPLE_BEAM && lines.size() > 1;
    }

    /** The width up to the middle of each span beside a line, with any overhang. */
    Interval tributary(int line, Profile profile) {
        return new Interval(border(line, profile), border(line + 1, profile));
    }

    private double border(int line, Profile profile) {
        if (line == 0 || line == lines.size()) {
            return line == 0 ? profile.from() : profile.to();
        }
        return within(profile, (position(line - 1) + position(line)) / 2);
    }

    /** As a beam, the first and last span each go on to the edge of the plan. */
    List<Reach> reaches(int line, Profile profile) {
        if (!areBeams()) {
            return List.of(new Reach(tributary(line, profile), Optional.empty()));
        }
        return IntStream.of(line - 1, line + 1)
                .filter(other -> 0 <= other && other < lines.size())
                .mapToObj(other -> {
                    int left = Math.min(line, other);
                    double from = left == 0 ? profile.from() : within(profile, position(left));
                    double to = left + 2 == lines.size() ? profile.to() : within(profile, position(left + 1));
                    return new Reach(new Interval(from, to), Optional.of(lines.get(other)));
                })
                .toList();
    }

    /** The lines that take a force at a place: those at each side, or the nearest two, or the only one. */
    List<WallLine> around(double place) {
        int left = 0;
        while (left + 2 < lines.size() && position(left + 1) < place) {
            left++;
        }
        return lines.subList(left, Math.min(left + 2, lines.size()));
    }

    /** The reaction of a line to a force, on a simple span to another line. */
    static Expr lever(Variable force, Variable place, Variable line, Variable other) {
        return force.times(place.minus(other)).over(line.minus(other));
    }

    private double position(int line) {
        return lines.get(line).position();
    }

    private static double within(Profile profile, double place) {
        return Math.max(profile.from(), Math.min(profile.to(), place));
    }
}
