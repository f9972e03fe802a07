package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A deck cut into thin slices along a force. The slices break at every corner, so sums over them are all but exact. */
final class Slices {
    private static final double THICKNESS = 0.125;
    private static final double HAIR = 1e-6;

    /** One connected part of a slice. Its number is its place among all the strips. */
    record Strip(int number, int slice, Stretch stations, Stretch along) {
        double area() {
            return stations.length() * along.length();
        }
    }

    final Axis axis;
    final List<Strip> strips = new ArrayList<>();
    final List<Double> stations = new ArrayList<>();
    private final List<List<Strip>> slices = new ArrayList<>();
    private final Level level;

    /** The slices also break at the given stations. */
    Slices(Level level, Axis axis, Collection<Double> breaks) {
        this.level = level;
        this.axis = axis;
        Stretch width = level.deck().outline().stations(axis);
        TreeSet<Double> sorted = new TreeSet<>(breaks);
        Stream.of(
                        Stream.of(level.deck().outline()),
                        level.deck().openings().stream(),
                        level.weights().zones().stream().map(Level.Zone::outline))
                .flatMap(outlines -> outlines)
                .forEach(outline -> outline.corners().forEach(corner -> sorted.add(axis.station(corner))));
        stations.add(width.from());
        for (double next : sorted) {
            double last = stations.get(stations.size() - 1);
            int count = next > width.to() || next < last + HAIR ? 0 : (int) Math.ceil((next - last) / THICKNESS);
            for (int i = 1; i <= count; i++) {
                addSlice(last + (next - last) * i / count);
            }
        }
    }

    private void addSlice(double end) {
        Stretch across = new Stretch(stations.get(stations.size() - 1), end);
        int first = strips.size();
        for (Stretch along : level.deck().cut(axis, across.middle())) {
            strips.add(new Strip(strips.size(), slices.size(), across, along));
        }
        slices.add(List.copyOf(strips.subList(first, strips.size())));
        stations.add(end);
    }

    /** The strips of a slice; none beyond the deck. */
    List<Strip> slice(int slice) {
        return slice < 0 || slice >= slices.size() ? List.of() : slices.get(slice);
    }

    /** The number of the cut nearest to a station. Cut n lies between slices n - 1 and n. */
    int cutAt(double station) {
        int found = Collections.binarySearch(stations, station);
        int after = Math.min(stations.size() - 1, found < 0 ? -found - 1 : found);
        return after > 0 && station - stations.get(after - 1) < stations.get(after) - station ? after - 1 : after;
    }

    /** The strips of another slice that a strip shares an edge with. */
    List<Strip> touching(Strip strip, int slice) {
        return slice(slice).stream()
                .filter(other -> other.along.overlap(strip.along) > HAIR)
                .toList();
    }

    /** The nearest strip at the same station, or as near that station as the deck comes. */
    Strip nearest(Place place) {
        Strip nearest = strips.get(0);
        double least = Double.MAX_VALUE;
        for (Strip strip : strips) {
            double across = strip.stations.distanceTo(axis.station(place));
            double along = strip.along.distanceTo(axis.along(place));
            double distance = across / HAIR + along;
            if (distance < least) {
                least = distance;
                nearest = strip;
            }
        }
        return nearest;
    }

    double sum(ToDoubleFunction<Strip> value) {
        return strips.stream().mapToDouble(value).sum();
    }
}
