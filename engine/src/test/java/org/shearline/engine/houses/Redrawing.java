package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** A way to draw the same house again. */
enum Redrawing {
    MIRRORED,
    TURNED,
    MOVED,
    REORDERED;

    House of(House house) {
        Dice dice = new Dice(-house.seed());
        return switch (this) {
            case MIRRORED -> mapped(house, place -> new Place(-place.x(), place.y()), angle -> 540 - angle);
            case TURNED -> turned(house, 1 + dice.below(3));
            case MOVED -> moved(house, dice.feet(-400, 400), dice.feet(-400, 400));
            case REORDERED -> reordered(house, dice);
        };
    }

    private static House moved(House house, double byX, double byY) {
        return mapped(house, place -> place.plus(byX, byY), angle -> angle);
    }

    private static House turned(House house, int quarters) {
        if (quarters == 0) {
            return house;
        }
        House plan = mapped(house, place -> new Place(-place.y(), place.x()), angle -> angle + 90);
        List<Level> levels = plan.levels().stream()
                .map(level -> level.with(new Level.Forces(
                        level.forces().seismic(),
                        level.forces().windY(),
                        level.forces().windX())))
                .toList();
        House.Roof roof = house.roof();
        Axis ridge = roof.ridge() == Axis.X ? Axis.Y : Axis.X;
        House.Roof turnedRoof = new House.Roof(roof.form(), roof.slope(), ridge, roof.parapet());
        return turned(new House(house.seed(), house.basis(), turnedRoof, levels, plan.walls()), quarters - 1);
    }

    private static House mapped(House house, UnaryOperator<Place> move, DoubleUnaryOperator turn) {
        return house.with(
                house.levels().stream()
                        .map(level -> level.redrawn(outline -> outline.map(move), move))
                        .toList(),
                house.walls().stream()
                        .map(wall -> wall.placed(move.apply(wall.start()), turn.applyAsDouble(wall.angle()) % 360))
                        .toList());
    }

    /** Levels and walls in any order, walls from either end, and outlines the other way round from any corner. */
    private static House reordered(House house, Dice dice) {
        List<Level> levels = new ArrayList<>(house.levels());
        levels.replaceAll(level -> level.redrawn(outline -> reordered(outline, dice), place -> place));
        Collections.shuffle(levels, dice.random());
        List<Wall> walls = new ArrayList<>(house.walls());
        walls.replaceAll(wall -> dice.chance(0.5) ? wall.reversed() : wall);
        Collections.shuffle(walls, dice.random());
        return house.with(levels, walls);
    }

    private static Outline reordered(Outline outline, Dice dice) {
        List<Place> corners = new ArrayList<>(outline.corners());
        Collections.reverse(corners);
        Collections.rotate(corners, dice.below(corners.size()));
        return new Outline(corners);
    }
}
