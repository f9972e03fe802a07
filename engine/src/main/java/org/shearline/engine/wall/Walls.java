package org.shearline.engine.wall;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Workbook;
import org.shearline.api.model.Assembly;
import org.shearline.api.model.Model;
import org.shearline.api.model.Wall;
import org.shearline.api.spi.CalculationRequest;
import org.shearline.engine.data.Findings;
import org.shearline.engine.rules.Sheathing;
import org.shearline.engine.rules.Words;
import org.shearline.engine.wall.stack.Handover;

/** Designs every wall of a model, each after those that rest on it. */
public final class Walls {
    private final Workbook workbook;
    private final WallCriteria criteria;
    private final Map<String, Assembly> assemblies = new HashMap<>();
    private final Map<String, Sheathing> sheathings = new LinkedHashMap<>();
    private final Map<String, List<Handover>> handovers = new HashMap<>();

    private Walls(Workbook workbook, WallCriteria criteria, Model model) {
        this.workbook = workbook;
        this.criteria = criteria;
        Set<String> used = model.walls().stream().map(Wall::assembly).collect(Collectors.toSet());
        for (Assembly assembly : model.assemblies()) {
            if (used.contains(assembly.id())) {
                assemblies.put(assembly.id(), assembly);
                Sheet sheet = workbook.criteria("assembly." + assembly.id(), "Assembly " + assembly.id());
                sheathings.put(assembly.id(), criteria.standard().sheathing(sheet, assembly, criteria.basis()));
            }
        }
    }

    public static void design(CalculationRequest request, WallCriteria criteria) {
        Model model = request.model();
        Walls walls = new Walls(request.workbook(), criteria, model);
        List<WallDesign.Result> results = new ArrayList<>();
        for (int index : fromTheTopDown(model.walls())) {
            request.monitor()
                    .checkpoint("Calculating", results.size(), model.walls().size());
            Wall wall = model.walls().get(index);
            results.add(walls.design(wall, new Findings().element("walls", index, "wall " + wall.id())));
        }
        walls.sheathings.values().forEach(Sheathing::finish);
        Schedules.write(request.workbook(), criteria.basis().method(), walls.sheathings, results);
        request.monitor()
                .checkpoint("Calculating", results.size(), model.walls().size());
    }

    private WallDesign.Result design(Wall wall, Findings place) {
        String kind = Words.capitalized(wall.type().label()) + " wall";
        Sheet sheet = workbook.element(wall.id(), kind + " " + wall.id(), kind, wall.assembly());
        WallDesign.Result result = new WallDesign(
                        sheet,
                        wall,
                        Objects.requireNonNull(assemblies.get(wall.assembly())),
                        Objects.requireNonNull(sheathings.get(wall.assembly())),
                        criteria,
                        handovers.getOrDefault(wall.id(), List.of()),
                        place)
                .run();
        result.handover()
                .ifPresent(handover -> handovers
                        .computeIfAbsent(wall.restsOn().orElseThrow().wall(), id -> new ArrayList<>())
                        .add(handover));
        return result;
    }

    /** The model's order, but with each wall held back until all that rest on it are done. */
    private static List<Integer> fromTheTopDown(List<Wall> walls) {
        Map<String, Integer> positions = new HashMap<>();
        int[] waiting = new int[walls.size()];
        IntStream.range(0, walls.size()).forEach(i -> positions.put(walls.get(i).id(), i));
        List<Optional<Integer>> below = walls.stream()
                .map(wall -> wall.restsOn().map(place -> positions.get(place.wall())))
                .toList();
        below.forEach(position -> position.ifPresent(i -> waiting[i]++));
        List<Integer> order = new ArrayList<>();
        for (int start = 0; start < walls.size(); start++) {
            Optional<Integer> next = Optional.of(start).filter(i -> waiting[i] == 0);
            while (next.isPresent()) {
                int done = next.get();
                int reached = start;
                order.add(done);
                next = below.get(done).filter(i -> --waiting[i] == 0 && i < reached);
            }
        }
        return order;
    }
}
