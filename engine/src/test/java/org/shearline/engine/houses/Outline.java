package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A polygon in plan. */
record Outline(List<Place> corners) {
    static Outline box(double left, double bottom, double right, double top) {
        return new Outline(List.of(
                new Place(left, bottom), new Place(right, bottom), new Place(right, top), new Place(left, top)));
    }

    Outline map(UnaryOperator<Place> move) {
        return new Outline(corners.stream().map(move).toList());
    }

    /** What a cut along an axis finds inside it. */
    List<Stretch> cut(Axis axis, double station) {
        List<Double> crossings = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Place from = corners.get(i);
            Place to = corners.get((i + 1) % corners.size());
            if ((axis.station(from) < station) != (axis.station(to) < station)) {
                double share = (station - axis.station(from)) / (axis.station(to) - axis.station(from));
                crossings.add(axis.along(from) + share * (axis.along(to) - axis.along(from)));
            }
        }
        Collections.sort(crossings);
        List<Stretch> inside = new ArrayList<>();
        for (int i = 0; i < crossings.size(); i += 2) {
            inside.add(new Stretch(crossings.get(i), crossings.get(i + 1)));
        }
        return inside;
    }

    /** Its extent across an axis. */
    Stretch stations(Axis axis) {
        var stations = corners.stream().mapToDouble(axis::station).summaryStatistics();
        return new Stretch(stations.getMin(), stations.getMax());
    }
}
