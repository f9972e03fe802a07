package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shearline.engine.houses.Footprint.Room;
import org.shearline.engine.houses.House.Basis;
import org.shearline.engine.houses.House.Form;
import org.shearline.engine.houses.House.Loading;
import org.shearline.engine.houses.House.Roof;
import org.shearline.engine.houses.Level.Behavior;
import org.shearline.engine.houses.Level.Deck;
import org.shearline.engine.houses.Level.Forces;
import org.shearline.engine.houses.Level.PointWeight;
import org.shearline.engine.houses.Level.Weights;
import org.shearline.engine.houses.Level.Zone;

/** Makes the house of a seed: one to five stories, and at times a garage with a roof of its own beside them. */
final class RandomHouse {
    private static final List<Integer> STORIES = List.of(1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 4, 5);
    private static final List<Behavior> BEHAVIORS = List.of(
            Behavior.TRIBUTARY,
            Behavior.TRIBUTARY,
            Behavior.SIMPLE_BEAM,
            Behavior.SIMPLE_BEAM,
            Behavior.RIGID,
            Behavior.RIGID,
            Behavior.ENVELOPE_TRIBUTARY,
            Behavior.ENVELOPE_SIMPLE_BEAM);

    private final Dice dice;
    private final Behavior usual;
    private final boolean mixed;
    private final List<Level> levels = new ArrayList<>();
    private final List<Wall> walls = new ArrayList<>();

    private RandomHouse(Dice dice) {
        this.dice = dice;
        usual = dice.oneOf(BEHAVIORS);
        mixed = dice.chance(0.2);
    }

    static House of(long seed) {
        return of(seed, List.of(Loading.values()));
    }

    /** The plan does not depend on the loadings that are on offer. */
    static House of(long seed, List<Loading> loadings) {
        Dice dice = new Dice(seed);
        RandomHouse house = new RandomHouse(dice);
        house.build();
        Loading loading = dice.oneOf(loadings);
        Basis basis = new Basis(
                loading,
                dice.chance(0.5),
                dice.chance(0.6) ? 1 : 1.3,
                dice.chance(0.7),
                loading == Loading.CALCULATED && dice.chance(0.3) ? dice.between(50, 90) : 0);
        Roof roof = loading == Loading.DECK_WEIGHTS
                ? new Roof(Form.FLAT, 0, Axis.X, 0)
                : new Roof(
                        dice.oneOf(List.of(Form.values())),
                        dice.between(0.2, 0.9),
                        dice.oneOf(List.of(Axis.values())),
                        dice.chance(0.5) ? dice.feet(1.5, 3.5) : 0);
        return new House(seed, basis, roof, house.levels, house.walls);
    }

    private void build() {
        Footprint ground = Footprint.random(dice);
        Footprint footprint = ground;
        List<Wall> below = List.of();
        double elevation = 0;
        int stories = dice.oneOf(STORIES);
        for (int story = 1; story <= stories; story++) {
            double height = dice.feet(8, 10);
            elevation += height + (dice.chance(0.7) ? dice.feet(0.7, 1.2) : 0);
            WallLayout layout = new WallLayout(dice, "L" + story, height);
            layout.fill(footprint, below);
            addStory("L" + story, elevation, footprint, layout, story < stories);
            below = layout.walls();
            footprint = footprint.above(dice);
        }
        if (dice.chance(0.2)) {
            addGarage(ground);
        }
    }

    private void addStory(String id, double elevation, Footprint footprint, WallLayout layout, boolean floor) {
        Behavior behavior = behavior();
        List<Room> rooms = new ArrayList<>(footprint.roomsInOrder());
        // The first room holds the corner that may be cut off, so nothing else is put in it.
        Outline corner = footprint.box(rooms.remove(0));
        Collections.shuffle(rooms, dice.random());
        List<Outline> openings = new ArrayList<>(footprint.courtyards());
        if (dice.chance(floor ? 0.6 : 0.15)) {
            openings.add(stairWell(footprint.box(rooms.remove(0))));
        }
        Outline outline = footprint.outline();
        if (!behavior.flexible() && dice.chance(0.35)) {
            Place start = corner.corners().get(0).plus(dice.feet(2, 3), dice.feet(2, 3));
            layout.add(start, dice.feet(15, 75), dice.feet(4, 6));
        }
        if (dice.chance(0.15)) {
            outline = withCornerCutOff(outline, layout, !behavior.flexible());
        }
        List<Outline> spare = rooms.stream().map(footprint::box).toList();
        levels.add(new Level(id, elevation, new Deck(outline, openings), behavior, weights(spare), forces()));
        walls.addAll(layout.walls());
    }

    private Behavior behavior() {
        return mixed ? dice.oneOf(BEHAVIORS) : usual;
    }

    /** It stands clear in its room, or against one side of it. */
    private Outline stairWell(Outline room) {
        Stretch xs = room.stations(Axis.Y);
        Stretch ys = room.stations(Axis.X);
        double width = dice.feet(3, Math.min(10, xs.length() - 4));
        double depth = dice.feet(3, Math.min(10, ys.length() - 4));
        int against = dice.below(8);
        double left = xs.from() + (against == 0 ? 0 : dice.feet(1.5, xs.length() - width - 1.5));
        double bottom = ys.from() + (against == 1 ? 0 : dice.feet(1.5, ys.length() - depth - 1.5));
        return Outline.box(left, bottom, left + width, bottom + depth);
    }

    /** Cuts off the first corner, and may stand a skewed wall along the cut. */
    private Outline withCornerCutOff(Outline outline, WallLayout layout, boolean walled) {
        Place corner = outline.corners().get(0);
        double byX = dice.feet(3, 6);
        double byY = dice.feet(3, 6);
        layout.clear(place -> (place.x() - corner.x()) / byX + (place.y() - corner.y()) / byY < 1);
        List<Place> corners = new ArrayList<>(outline.corners());
        corners.set(0, corner.plus(byX, 0));
        corners.add(corner.plus(0, byY));
        if (walled) {
            layout.add(corner.plus(0, byY), 360 - Math.toDegrees(Math.atan2(byY, byX)), Math.hypot(byX, byY));
        }
        return new Outline(corners);
    }

    private Weights weights(List<Outline> rooms) {
        List<Zone> zones = new ArrayList<>();
        List<PointWeight> points = new ArrayList<>();
        for (Outline room : rooms) {
            if (dice.chance(0.12)) {
                zones.add(new Zone(room, dice.between(8, 60)));
            }
            if (dice.chance(0.1)) {
                Place at = room.corners().get(0).plus(dice.feet(0.5, 8), dice.feet(0.5, 8));
                points.add(new PointWeight(at, dice.between(500, 6000)));
            }
        }
        return new Weights(dice.between(12, 30), zones, points);
    }

    private Forces forces() {
        return new Forces(dice.between(3000, 12000), dice.between(2000, 9000), dice.between(2000, 9000));
    }

    /** Against the house's east side, with a roof below or above the first floor, and an open or a walled back. */
    private void addGarage(Footprint ground) {
        Room room = ground.roomsInOrder().stream()
                .reduce((one, other) -> other.column() > one.column() ? other : one)
                .orElseThrow();
        Stretch ys = ground.box(room).stations(Axis.X);
        double left = ground.xs().get(room.column() + 1);
        double right = left + dice.feet(12, 24);
        double floor = levels.get(0).elevation();
        boolean jutting = levels.stream()
                .anyMatch(level -> level.deck().outline().stations(Axis.Y).to() > left);
        double elevation =
                dice.chance(0.7) || jutting || floor > 9 ? floor - dice.feet(0.5, 1) : floor + dice.feet(0.5, 1);
        WallLayout layout = new WallLayout(dice, House.GARAGE, elevation);
        layout.add(new Place(left + 1, ys.from()), 0, dice.feet(5, right - left - 1));
        layout.add(new Place(left + 1, ys.to()), 0, dice.feet(5, right - left - 1));
        layout.add(new Place(right, ys.from()), 90, dice.feet(4, ys.length()));
        Behavior behavior = behavior();
        if (behavior != Behavior.RIGID || dice.chance(0.5)) {
            layout.add(new Place(left + 0.5, ys.from()), 90, dice.feet(4, ys.length()));
        }
        Deck deck = new Deck(Outline.box(left, ys.from(), right, ys.to()), List.of());
        levels.add(new Level(House.GARAGE, elevation, deck, behavior, weights(List.of()), forces()));
        walls.addAll(layout.walls());
    }
}
