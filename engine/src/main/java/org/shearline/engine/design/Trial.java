package org.shearline.engine.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.calc.Calculation;
import org.shearline.api.calc.Check;
import org.shearline.api.model.LoadKind;

/** A pick for each open wall, and the whole calculation that comes of them. */
final class Trial {
    private final Map<String, Pick> picks;
    private final Calculation calculation;
    private final List<Check> failures;
    private final Map<String, Demands> demands = new HashMap<>();

    Trial(Map<String, Pick> picks, Calculation calculation) {
        this.picks = picks;
        this.calculation = calculation;
        failures =
                calculation.checks().stream().filter(check -> !check.passes()).toList();
        calculation.elements().forEach(element -> demands.put(element.id(), Demands.of(element)));
    }

    /** By the wall's id. */
    Map<String, Pick> picks() {
        return picks;
    }

    Pick pick(OpenWall wall) {
        return Objects.requireNonNull(picks.get(wall.id()));
    }

    Demands demands(String wall) {
        return Objects.requireNonNull(demands.get(wall));
    }

    /** Whether a wall's class of sheathing does not count in its run. */
    boolean leavesOut(OpenWall wall) {
        return wall.wall().level().stream()
                .flatMap(level -> Stream.of(LoadKind.values())
                        .map(load -> String.join(".", level, load.label(), "wall", wall.id(), "piersLeftOut")))
                .anyMatch(id -> calculation.value(id).isPresent());
    }

    Calculation calculation() {
        return calculation;
    }

    List<Check> failures() {
        return failures;
    }

    /** The elements that fail a check which they do not fail in another trial. */
    Set<String> worseThan(Trial other) {
        Set<String> known = other.failures.stream().map(Check::id).collect(Collectors.toSet());
        return failures.stream()
                .filter(check -> !known.contains(check.id()))
                .map(Check::element)
                .collect(Collectors.toSet());
    }
}
