package org.shearline.engine.mechanics.diaphragm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.DiaphragmSupport;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.SupportLine;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.Span;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.Words;

/** The member along one support that takes the diaphragm's shear evenly and gives it to the walls, which share it by length. */
final class SupportCollector {
    private static final Symbol WALLS =
            Symbol.of("Σb", Measure.LENGTH, "Length of the walls under a support; y marks those up to that place");
    private static final Symbol PLACE = Symbol.of("y", Measure.LENGTH, "Distance along a support from the near chord");
    private static final Symbol FORCE = Symbol.of("N", Measure.FORCE, "Axial force in a collector");
    private static final Symbol CAPACITY = Symbol.of("N_cap", Measure.FORCE, "Axial capacity of a collector");

    /** An end of a wall, and the length of wall up to it. */
    private record Station(Variable y, Variable passed) {}

    private final String id;
    private final String name;
    private final Variable wallLength;
    private final Optional<Variable> capacity;
    private final List<Station> stations = new ArrayList<>();

    private SupportCollector(Sheet inputs, String id, String name, SupportLine line) {
        this.id = id;
        this.name = name;
        Quantity passed = Quantity.feet(0);
        for (Span wall : walls(line)) {
            stations.add(new Station(Variable.of(PLACE, wall.left()), Variable.of(WALLS.at("y"), passed)));
            passed = passed.plus(wall.length());
            stations.add(new Station(Variable.of(PLACE, wall.right()), Variable.of(WALLS.at("y"), passed)));
        }
        Sheet own = inputs.scope(id);
        wallLength = own.input("wallLength", WALLS, "Walls under the " + name, passed);
        capacity = line.collectorCapacity()
                .map(given -> own.input("collectorCapacity", CAPACITY, "Collector capacity, " + name, given));
    }

    /** One for each support whose walls are given. */
    static List<SupportCollector> of(Sheet inputs, Diaphragm diaphragm) {
        String left = diaphragm.support() == DiaphragmSupport.CANTILEVER ? "support" : "left support";
        List<SupportCollector> collectors = new ArrayList<>();
        diaphragm
                .leftSupport()
                .ifPresent(line -> collectors.add(new SupportCollector(inputs, "leftSupport", left, line)));
        diaphragm
                .rightSupport()
                .ifPresent(line -> collectors.add(new SupportCollector(inputs, "rightSupport", "right support", line)));
        return collectors;
    }

    /** The walls of a line, in order from the near chord. */
    static List<Span> walls(SupportLine line) {
        return line.walls().stream()
                .sorted(Comparator.comparingDouble(wall -> wall.x().base()))
                .map(wall -> new Span(wall.x(), wall.x().plus(wall.length())))
                .toList();
    }

    /** The force peaks at the end of a wall: what has been delivered so far, less what the walls have taken. */
    Variable design(Sheet sheet, LoadKind load, Variable reaction, Variable unitShear) {
        Function<Station, Expr> forceAt = station -> unitShear
                .times(station.y())
                .minus(reaction.times(station.passed()).over(wallLength))
                .abs();
        Station peak = stations.stream()
                .reduce((first, second) -> forceAt.apply(second).exceeds(forceAt.apply(first)) ? second : first)
                .orElseThrow();
        Sheet own = sheet.scope(id);
        Variable force = own.step(
                "collector",
                FORCE,
                "Collector force at the worst wall end, " + name,
                forceAt.apply(peak),
                Symbols.STATICS);
        capacity.ifPresent(given -> own.check(
                "collectorRatio",
                Words.capitalized(load) + " collector, " + name,
                force,
                given,
                Symbols.STATICS,
                Text.plain("Strengthen the collector and its splices, or spread the walls along the line.")));
        return force;
    }

    boolean hasCapacity() {
        return capacity.isPresent();
    }
}
