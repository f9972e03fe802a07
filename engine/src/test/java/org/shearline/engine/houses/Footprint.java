package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rooms of one story, on a grid of three by three whose lines are at the given coordinates. */
record Footprint(List<Double> xs, List<Double> ys, Set<Room> rooms) {
    private static final int SIZE = 3;
    private static final Room CENTER = new Room(1, 1);
    private static final List<String> SHAPES = List.of(
            "### ### ###",
            "... ### ###",
            "#.. #.. ###",
            "#.. ### ###",
            ".#. .#. ###",
            ".#. ### ###",
            "#.# #.# ###",
            "#.# ### ###",
            "#.. #.# ###",
            "#.# ### #.#",
            "##. ### .##",
            "### #.# ###");

    /** A cell of the grid, or the grid point at its lower left. */
    record Room(int column, int row) {}

    /** A box, an L, T, U, H or Z, or a ring round a courtyard, facing any way. */
    static Footprint random(Dice dice) {
        String shape = dice.oneOf(SHAPES);
        boolean flipped = dice.chance(0.5);
        boolean turned = dice.chance(0.5);
        Set<Room> rooms = grid().stream()
                .filter(room -> {
                    int row = turned ? room.column : room.row;
                    return shape.charAt(4 * (flipped ? 2 - row : row) + (turned ? room.row : room.column)) == '#';
                })
                .collect(Collectors.toSet());
        return new Footprint(gridLines(dice), gridLines(dice), rooms);
    }

    private static List<Double> gridLines(Dice dice) {
        List<Double> lines = new ArrayList<>(List.of(0.0));
        for (int i = 0; i < SIZE; i++) {
            lines.add(lines.get(i) + dice.feet(11, 22));
        }
        return lines;
    }

    private static List<Room> grid() {
        return IntStream.range(0, SIZE * SIZE)
                .mapToObj(i -> new Room(i % SIZE, i / SIZE))
                .toList();
    }

    List<Room> roomsInOrder() {
        return grid().stream().filter(rooms::contains).toList();
    }

    List<Double> stations(Axis axis) {
        return axis == Axis.X ? ys : xs;
    }

    List<Double> along(Axis axis) {
        return axis == Axis.X ? xs : ys;
    }

    /** Whether there is a room at a step along an axis, in a strip across it. */
    boolean has(Axis axis, int step, int strip) {
        return rooms.contains(axis == Axis.X ? new Room(step, strip) : new Room(strip, step));
    }

    Outline box(Room room) {
        return Outline.box(xs.get(room.column), ys.get(room.row), xs.get(room.column + 1), ys.get(room.row + 1));
    }

    /** The story above: the same, or without one side's rooms, or with an outer wall set back or jutting out. */
    Footprint above(Dice dice) {
        Set<Room> kept = rooms;
        if (dice.chance(0.3)) {
            boolean column = dice.chance(0.5);
            int side = 2 * dice.below(2);
            Set<Room> fewer = rooms.stream()
                    .filter(room -> (column ? room.column : room.row) != side)
                    .collect(Collectors.toSet());
            kept = fewer.size() >= 2 && connected(fewer) ? fewer : rooms;
        }
        return new Footprint(shifted(dice, xs), shifted(dice, ys), kept);
    }

    private static List<Double> shifted(Dice dice, List<Double> lines) {
        List<Double> shifted = new ArrayList<>(lines);
        if (dice.chance(0.2)) {
            double inward = dice.chance(0.75) ? dice.feet(0.5, 5) : -dice.feet(0.5, 2);
            if (dice.chance(0.5)) {
                shifted.set(0, Math.min(lines.get(0) + inward, lines.get(1) - 9));
            } else {
                shifted.set(SIZE, Math.max(lines.get(SIZE) - inward, lines.get(SIZE - 1) + 9));
            }
        }
        return shifted;
    }

    private static boolean connected(Set<Room> rooms) {
        List<Room> reached = new ArrayList<>(List.of(rooms.iterator().next()));
        for (int i = 0; i < reached.size(); i++) {
            Room from = reached.get(i);
            rooms.stream()
                    .filter(to -> Math.abs(to.column - from.column) + Math.abs(to.row - from.row) == 1)
                    .filter(to -> !reached.contains(to))
                    .toList()
                    .forEach(reached::add);
        }
        return reached.size() == rooms.size();
    }

    private boolean ring() {
        return rooms.size() == SIZE * SIZE - 1 && !rooms.contains(CENTER);
    }

    List<Outline> courtyards() {
        return ring() ? List.of(box(CENTER)) : List.of();
    }

    /** The outer edge, counterclockwise from a corner that juts out. */
    Outline outline() {
        Set<Room> solid = ring() ? Set.copyOf(grid()) : rooms;
        Map<Room, Room> next = new HashMap<>();
        for (Room room : solid) {
            int column = room.column;
            int row = room.row;
            List<Room> corners =
                    List.of(room, new Room(column + 1, row), new Room(column + 1, row + 1), new Room(column, row + 1));
            List<Room> beside =
                    List.of(new Room(column, row - 1), corners.get(1), corners.get(3), new Room(column - 1, row));
            IntStream.range(0, 4)
                    .filter(side -> !solid.contains(beside.get(side)))
                    .forEach(side -> next.put(corners.get(side), corners.get((side + 1) % 4)));
        }
        Room first = roomsInOrder().get(0);
        List<Place> corners = new ArrayList<>(List.of(place(first)));
        Room before = first;
        for (Room at = next.get(first); !at.equals(first); at = next.get(at)) {
            Room after = next.get(at);
            if (before.column != after.column && before.row != after.row) {
                corners.add(place(at));
            }
            before = at;
        }
        return new Outline(corners);
    }

    private Place place(Room corner) {
        return new Place(xs.get(corner.column), ys.get(corner.row));
    }
}
