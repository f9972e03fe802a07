package org.shearline.engine.houses;

import java.util.Comparator;
import java.util.List;
import org.shearline.api.calc.Element;
import org.shearline.api.calc.Figure;
import org.shearline.api.calc.Given;
import org.shearline.api.calc.Shape;

/** A bay as the report draws it. The drawing says only whose check covers a part of the deck. */
record Bay(String id, Axis axis, Outline plan, boolean joinsRuns) {
    static List<Bay> all(Results results, Level level, Axis axis) {
        return results.bays(level, axis).stream()
                .map(element -> of(element, axis))
                .toList();
    }

    /** The plan comes first in the figure, in meters, with the stations to the right. Slivers along a run may lie apart. */
    private static Bay of(Element element, Axis axis) {
        Outline plan = element.section().all(Figure.class).get(0).shapes().stream()
                .takeWhile(Shape.Region.class::isInstance)
                .map(Shape.Region.class::cast)
                .filter(region -> region.fill() == Shape.Fill.TINT)
                .map(region -> new Outline(region.corners().stream()
                        .map(corner -> axis.place(
                                corner.y() / ModelWriter.METERS_IN_A_FOOT, corner.x() / ModelWriter.METERS_IN_A_FOOT))
                        .toList()))
                .max(Comparator.comparingDouble(piece -> piece.stations(axis).length()))
                .orElseThrow();
        boolean cantilever = element.section().all(Given.class).stream()
                .anyMatch(given -> given.id().endsWith(".span") && given.title().contains("cantilever"));
        // A dashed end bears on another bay.
        boolean transfers = element.section().all(Figure.class).get(0).shapes().stream()
                .anyMatch(shape -> shape instanceof Shape.Line line && line.stroke() == Shape.Stroke.DASHED);
        return new Bay(element.id(), axis, plan, !cantilever && !transfers);
    }

    /** Its parts of some stretches of deck at a station. */
    List<Stretch> within(double station, List<Stretch> deck) {
        return plan.cut(axis, station).stream()
                .flatMap(own -> deck.stream().map(own::common))
                .filter(common -> common.length() > 1e-3)
                .toList();
    }
}
