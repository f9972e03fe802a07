package org.shearline.engine.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.shearline.api.calc.Calculation;
import org.shearline.api.model.Assembly;
import org.shearline.api.model.Model;
import org.shearline.api.model.ValueOverride;
import org.shearline.api.model.Wall;
import org.shearline.api.spi.Monitor;

/** Builds and calculates the models that a search tries. */
final class Trials {
    private final Model model;
    private final List<OpenWall> walls;
    private final Function<Model, Calculation> calculator;
    private final Monitor monitor;
    private final Map<String, String> levels = new HashMap<>();
    private int made;

    Trials(Model model, List<OpenWall> walls, Function<Model, Calculation> calculator, Monitor monitor) {
        this.model = model;
        this.walls = walls;
        this.calculator = calculator;
        this.monitor = monitor;
        model.building().ifPresent(building -> building.levels().forEach(level -> levels.put(level.id(), level.id())));
        model.walls().forEach(wall -> wall.level().ifPresent(level -> levels.put(wall.id(), level)));
    }

    List<OpenWall> walls() {
        return walls;
    }

    int made() {
        return made;
    }

    Set<String> levels() {
        return Set.copyOf(levels.values());
    }

    /** The level that a wall holds up, or that an element is. */
    Optional<String> levelOf(String element) {
        return Optional.ofNullable(levels.get(element));
    }

    Trial lightest() {
        return of(walls.stream().collect(Collectors.toMap(OpenWall::id, wall -> Pick.LIGHTEST)));
    }

    /** A trial with some walls changed. */
    Trial change(Trial trial, Map<String, Pick> moves) {
        Map<String, Pick> picks = new HashMap<>(trial.picks());
        picks.putAll(moves);
        return of(picks);
    }

    private Trial of(Map<String, Pick> picks) {
        // How many trials it will take is not known.
        monitor.checkpoint("Designing", made, made + 1);
        made++;
        List<Wall> built = new ArrayList<>(model.walls());
        for (OpenWall wall : walls) {
            built.set(wall.index(), wall.with(Objects.requireNonNull(picks.get(wall.id()))));
        }
        return new Trial(
                picks,
                calculator.apply(
                        withoutIdleOverrides(model.toBuilder().walls(built).build())));
    }

    /** An override that nothing looks up is an input error. Its assembly goes with it, lest it be used without it. */
    private static Model withoutIdleOverrides(Model model) {
        Set<String> used = model.walls().stream().map(Wall::assembly).collect(Collectors.toSet());
        List<ValueOverride> overrides = new ArrayList<>(model.overrides());
        List<Assembly> assemblies = new ArrayList<>();
        for (Assembly assembly : model.assemblies()) {
            if (used.contains(assembly.id())
                    || !overrides.removeIf(override -> override.id().startsWith("assembly." + assembly.id() + "."))) {
                assemblies.add(assembly);
            }
        }
        return model.toBuilder().assemblies(assemblies).overrides(overrides).build();
    }
}
