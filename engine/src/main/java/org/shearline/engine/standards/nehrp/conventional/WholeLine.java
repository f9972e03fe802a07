package org.shearline.engine.standards.nehrp.conventional;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;

/**
 * The braced wall lines that stand in one row under one floor, taken as one, so that cutting a line up or drawing it
 * short does not lessen the bracing that it needs. Stretches are measured from the start of the first.
 *
 * @param served the floor that they brace
 */
record WholeLine(StoryPlan plan, List<Run> runs, Stretch served) {
    static List<WholeLine> of(StoryPlan plan) {
        List<WholeLine> lines = new ArrayList<>();
        for (Run run : plan.runs()) {
            WholeLine line = new WholeLine(plan, List.of(run), servedBy(plan, run));
            for (WholeLine earlier : List.copyOf(lines)) {
                if (earlier.meets(line)) {
                    lines.remove(earlier);
                    line = earlier.joined(line);
                }
            }
            lines.add(line);
        }
        return lines;
    }

    /** A line serves on to the edges of its floor, unless the floor beyond its end has other lines on both sides. */
    private static Stretch servedBy(StoryPlan plan, Run run) {
        List<Stretch> parts = Stretch.between(Stream.of(
                        plan.outline().corners().stream(),
                        Edges.crossings(plan.outline(), run.from(), run.to()).stream(),
                        plan.runs().stream().flatMap(each -> Stream.of(each.from(), each.to())))
                .flatMap(Function.identity())
                .map(run::station));
        Predicate<Stretch> needsIt = part -> {
            Vector place = run.at(part.middle());
            return plan.outline().distanceTo(place) <= Run.SLACK && !plan.isBetweenLines(place, run.axis(), Run.SLACK);
        };
        return Stream.concat(
                        Lists.reverse(parts).stream()
                                .filter(part -> part.middle() < 0)
                                .takeWhile(needsIt),
                        parts.stream()
                                .filter(part -> part.middle() > run.length())
                                .takeWhile(needsIt))
                .reduce(new Stretch(0, run.length()), Stretch::through);
    }

    private boolean meets(WholeLine other) {
        return first().isInLineWith(other.first())
                && served.through(servedBy(other)).length() <= served.length() + other.served.length() + Run.SLACK;
    }

    private WholeLine joined(WholeLine other) {
        return new WholeLine(
                plan, Stream.concat(runs.stream(), other.runs.stream()).toList(), served.through(servedBy(other)));
    }

    private Stretch servedBy(WholeLine other) {
        return first().stretchOf(other.first(), other.served);
    }

    Run first() {
        return runs.get(0);
    }

    /** As in "line A" or "lines A1 and A2". */
    String name() {
        return (runs.size() == 1 ? "line " : "lines ")
                + Words.list(runs.stream().map(run -> run.line().id()).toList());
    }

    /** From corner to corner: as far as it is drawn, or on to the last line that it meets. Eaves are left out. */
    Stretch wall() {
        Stream<Stretch> corners = plan.runs(first().axis().other())
                .flatMap(cross -> Stream.of(cross.from(), cross.to())
                        .map(first()::station)
                        .filter(station ->
                                served.holds(station, Run.SLACK) && cross.distanceTo(first().at(station)) <= Run.SLACK))
                .map(station -> new Stretch(station, station));
        return Stream.concat(runs.stream().map(run -> first().stretchOf(run, new Stretch(0, run.length()))), corners)
                .reduce(Stretch::through)
                .orElseThrow();
    }
}
