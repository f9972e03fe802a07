package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shearline.engine.houses.Wall.Build;
import org.shearline.engine.houses.Wall.Method;
import org.shearline.engine.houses.Wall.Opening;

/** Lays out the walls of one story. */
final class WallLayout {
    private static final double LEAST_PIER = 3;

    private final Dice dice;
    private final String level;
    private final double height;
    private final List<Wall> walls = new ArrayList<>();
    private int marks;

    WallLayout(Dice dice, String level, double height) {
        this.dice = dice;
        this.level = level;
        this.height = height;
    }

    List<Wall> walls() {
        return walls;
    }

    /** Walls on most outer edges and on some inner grid lines. Many stand on one of the given walls. */
    void fill(Footprint footprint, List<Wall> below) {
        for (Axis axis : Axis.values()) {
            for (int line = 0; line <= 3; line++) {
                fillLine(footprint, axis, line, below);
            }
        }
    }

    private void fillLine(Footprint footprint, Axis axis, int line, List<Wall> below) {
        boolean inner = dice.chance(0.4);
        int step = 0;
        while (step < 3) {
            int first = step;
            int side = side(footprint, axis, line, first);
            step = IntStream.range(first, 3)
                    .filter(each -> side(footprint, axis, line, each) != side)
                    .findFirst()
                    .orElse(3);
            double odds = line == 0 || line == 3 ? 0.97 : 0.85;
            if (side == 0 ? inner && indoors(footprint, axis, line, first, step) : dice.chance(odds)) {
                List<Double> along = footprint.along(axis);
                double station = footprint.stations(axis).get(line) + shift(side);
                fillEdge(axis, station, new Stretch(along.get(first), along.get(step)), below);
            }
        }
    }

    private static boolean indoors(Footprint footprint, Axis axis, int line, int from, int to) {
        return IntStream.range(from, to).allMatch(step -> footprint.has(axis, step, line));
    }

    /** The way into the house from an outer edge: 1 or -1, and 0 on a line that is inside or outside. */
    private static int side(Footprint footprint, Axis axis, int line, int step) {
        return Boolean.compare(footprint.has(axis, step, line), footprint.has(axis, step, line - 1));
    }

    /** Some walls are drawn a little off their grid line. Others are set in, which leaves a cantilever. */
    private double shift(int side) {
        if (dice.chance(0.75)) {
            return 0;
        }
        double way = side == 0 ? dice.sign() : side;
        return way * (dice.chance(0.5) ? dice.feet(0.1, 0.9) : dice.feet(1.2, side == 0 ? 4 : 7));
    }

    private void fillEdge(Axis axis, double station, Stretch edge, List<Wall> below) {
        List<Wall> under = below.stream()
                .filter(wall -> wall.isAlong(axis) && Math.abs(axis.station(wall.start()) - station) < 1)
                .filter(wall -> edge.distanceTo(axis.along(wall.start())) == 0)
                .filter(wall -> edge.distanceTo(axis.along(wall.at(wall.length()))) == 0)
                .toList();
        if (!under.isEmpty() && dice.chance(0.55)) {
            under.forEach(wall -> add(
                    axis.place(axis.along(wall.start()), station),
                    wall.angle(),
                    wall.length(),
                    wall.build().method(),
                    wall.openings()));
            return;
        }
        int count = edge.length() > 24 ? 1 + dice.below(2) : 1;
        double slot = edge.length() / count;
        for (int i = 0; i < count; i++) {
            double length = dice.chance(0.2) ? slot : dice.feet(Math.max(4, 0.3 * slot), slot);
            double from = edge.from() + i * slot + (dice.chance(0.3) ? 0 : dice.feet(0, slot - length));
            add(axis.place(from, station), axis.angle, length);
        }
    }

    /** Shortens the walls that end in a part of the plan until they are out of it, and drops those that vanish. */
    void clear(Predicate<Place> part) {
        walls.replaceAll(wall -> shortened(shortened(wall, part).reversed(), part));
        walls.removeIf(wall -> wall.length() < LEAST_PIER);
    }

    private static Wall shortened(Wall wall, Predicate<Place> part) {
        double length = wall.length();
        while (length > 0 && part.test(wall.at(length))) {
            length -= 0.5;
        }
        double room = length - LEAST_PIER;
        List<Opening> kept = wall.openings().stream()
                .filter(opening -> opening.stretch().to() <= room + 1e-9)
                .toList();
        boolean plain = kept.isEmpty() && wall.build().method() != Method.SEGMENTED;
        Build build = plain ? wall.build().segmented() : wall.build();
        return new Wall(wall.id(), wall.level(), wall.start(), wall.angle(), length, kept, wall.stiffness(), build);
    }

    /** Adds a wall of any method, with the doors and windows that it has room for. */
    void add(Place start, double angle, double length) {
        Method method = dice.chance(0.8) ? Method.SEGMENTED : dice.oneOf(List.of(Method.values()));
        List<Opening> openings = new ArrayList<>();
        double from = 0;
        while (length - from > 2 * LEAST_PIER + 4 && dice.chance(openings.isEmpty() ? 0.65 : 0.4)) {
            double left = from + dice.feet(LEAST_PIER, length - from - LEAST_PIER - 3);
            from = left + dice.feet(2.5, Math.min(8, length - left - LEAST_PIER));
            openings.add(new Opening(new Stretch(left, from), method != Method.FORCE_TRANSFER && dice.chance(0.6)));
        }
        add(start, angle, length, openings.isEmpty() ? Method.SEGMENTED : method, openings);
    }

    private void add(Place start, double angle, double length, Method method, List<Opening> openings) {
        Build build = new Build(
                method,
                height,
                dice.chance(0.3),
                dice.chance(0.2) ? 0 : dice.between(40, 200),
                dice.chance(0.5) ? 0 : 0.25,
                dice.chance(0.1));
        String id = level + "W" + ++marks;
        Wall wall = new Wall(id, level, start, angle, length, openings, length * dice.between(0.8, 2.5), build);
        Wall drawn = dice.chance(0.3) ? wall.reversed() : wall;
        if (walls.stream().noneMatch(other -> collide(wall, other))) {
            walls.add(drawn);
        }
    }

    /** Two walls that are set in from the sides of a narrow wing may meet in its middle. */
    private static boolean collide(Wall one, Wall other) {
        Axis axis = one.isAlong(Axis.X) ? Axis.X : Axis.Y;
        return one.isAlong(axis)
                && other.isAlong(axis)
                && Math.abs(axis.station(one.start()) - axis.station(other.start())) < 0.5
                && one.along(axis).overlap(other.along(axis)) > 1e-6;
    }
}
