package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.List;
import org.shearline.engine.houses.House.Loading;
import org.shearline.engine.houses.Slices.Strip;

/** Spreads a level's force over its slices, as the model gives it or as the weights on the deck lie. */
final class LevelLoad {
    /** A force along the slices, at a station, on one strip. */
    record Force(Strip strip, double station, double amount) {}

    private LevelLoad() {}

    static boolean isKnown(House house) {
        return house.basis().loading() != Loading.CALCULATED;
    }

    /** Only the size of a calculated earthquake force is the engine's. Where it lies is worked here. */
    static double total(Results results, Level level, Load load, Axis axis) {
        if (load == Load.WIND) {
            return axis == Axis.X ? level.forces().windX() : level.forces().windY();
        }
        return results.house().basis().loading() == Loading.GIVEN
                ? level.forces().seismic()
                : results.value(level.id() + ".seismic." + axis.id + ".force");
    }

    static List<Force> of(Results results, Level level, Load load, Slices slices) {
        List<Force> shares = load == Load.WIND
                ? acrossTheWidth(slices)
                : results.house().basis().loading() == Loading.GIVEN ? byArea(slices) : weights(level, slices);
        double scale = total(results, level, load, slices.axis)
                / shares.stream().mapToDouble(Force::amount).sum();
        return shares.stream()
                .map(share -> new Force(share.strip, share.station, share.amount * scale))
                .toList();
    }

    private static List<Force> byArea(Slices slices) {
        return slices.strips.stream().map(strip -> on(strip, strip.area())).toList();
    }

    private static List<Force> acrossTheWidth(Slices slices) {
        return slices.strips.stream()
                .map(strip -> on(strip, strip.area() / depth(slices.slice(strip.slice()))))
                .toList();
    }

    private static double depth(List<Strip> slice) {
        return slice.stream().mapToDouble(strip -> strip.along().length()).sum();
    }

    static List<Force> weights(Level level, Slices slices) {
        List<Force> weights = new ArrayList<>();
        double dead = level.weights().dead();
        for (Strip strip : slices.strips) {
            double weight = dead * strip.area();
            for (Level.Zone zone : level.weights().zones()) {
                for (Stretch part :
                        zone.outline().cut(slices.axis, strip.stations().middle())) {
                    weight += (zone.dead() - dead)
                            * part.overlap(strip.along())
                            * strip.stations().length();
                }
            }
            weights.add(on(strip, weight));
        }
        for (Level.PointWeight point : level.weights().points()) {
            weights.add(new Force(slices.nearest(point.at()), slices.axis.station(point.at()), point.weight()));
        }
        return weights;
    }

    private static Force on(Strip strip, double amount) {
        return new Force(strip, strip.stations().middle(), amount);
    }
}
