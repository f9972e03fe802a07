package org.shearline.engine.mechanics.wall;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Workbook;
import org.shearline.api.model.Wall;
import org.shearline.api.spi.CalculationRequest;
import org.shearline.engine.mechanics.wall.stack.Handover;
import org.shearline.engine.mechanics.wall.stack.Support;
import org.shearline.engine.rules.Words;

/** Designs walls, each after those that rest on it. */
public final class Walls {
    private Walls() {}

    public static void design(CalculationRequest request, WallCriteria criteria, List<PlacedWall> walls) {
        Workbook workbook = request.workbook();
        RatedAssemblies assemblies = new RatedAssemblies(workbook, criteria, request.model());
        Map<String, List<Handover>> handovers = new HashMap<>();
        List<WallDesign.Result> results = new ArrayList<>();
        WallLedgers ledgers = new WallLedgers(walls);
        for (PlacedWall placed : fromTheTopDown(walls)) {
            request.monitor().checkpoint("Calculating", results.size(), walls.size());
            Wall wall = placed.wall();
            String kind = Words.capitalized(wall.type().label()) + " wall";
            Sheet sheet = workbook.element(wall.id(), kind + " " + wall.id(), kind, wall.assembly());
            WallDesign.Result result = new WallDesign(
                            sheet, placed, assemblies.of(wall), criteria, handovers.getOrDefault(wall.id(), List.of()))
                    .run();
            for (Support support : placed.placement().supports()) {
                Handover part = result.handover().orElseThrow().onto(support);
                if (support.isUnder() || !part.ends().isEmpty()) {
                    handovers
                            .computeIfAbsent(support.id(), id -> new ArrayList<>())
                            .add(part);
                }
            }
            result.handover().ifPresent(handover -> ledgers.write(placed, handover));
            results.add(result);
        }
        ledgers.auditStacks();
        assemblies.all().forEach(rated -> rated.sheathing().finish());
        Schedules.write(workbook, criteria.basis().method(), assemblies.all(), results);
        request.monitor().checkpoint("Calculating", results.size(), walls.size());
    }

    /** The given order, but with each wall held back until all that rest on it are done. */
    private static List<PlacedWall> fromTheTopDown(List<PlacedWall> walls) {
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, walls.size())
                .forEach(i -> positions.put(walls.get(i).wall().id(), i));
        List<List<Integer>> below = walls.stream()
                .map(wall -> wall.placement().supports().stream()
                        .map(support -> Objects.requireNonNull(positions.get(support.id())))
                        .toList())
                .toList();
        int[] waiting = new int[walls.size()];
        below.forEach(supports -> supports.forEach(i -> waiting[i]++));
        TreeSet<Integer> ready = IntStream.range(0, walls.size())
                .filter(i -> waiting[i] == 0)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        List<PlacedWall> order = new ArrayList<>();
        for (Integer next = ready.pollFirst(); next != null; next = ready.pollFirst()) {
            order.add(walls.get(next));
            for (int lower : below.get(next)) {
                waiting[lower]--;
                if (waiting[lower] == 0) {
                    ready.add(lower);
                }
            }
        }
        return order;
    }
}
