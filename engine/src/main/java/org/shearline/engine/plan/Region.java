package org.shearline.engine.plan;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.shearline.api.model.Axis;
import org.shearline.api.model.BuildingLevel;
import org.shearline.api.model.PlanPoint;

/** A part of a plan, which may have holes or be in several pieces. */
public final class Region {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    /** Edges that differ only by the rounding of their units become one. */
    private static final PrecisionModel GRID = new PrecisionModel(1e8);

    /** Coarse enough to close the seams between pieces. */
    private static final PrecisionModel DRAWING_GRID = new PrecisionModel(1e4);

    private final List<Polygon> pieces = new ArrayList<>();
    private final Geometry shape;

    private Region(Geometry found) {
        for (int i = 0; i < found.getNumGeometries(); i++) {
            if (found.getGeometryN(i) instanceof Polygon piece && piece.getArea() > Vector.HAIR * piece.getLength()) {
                pieces.add((Polygon) piece.norm());
            }
        }
        shape = FACTORY.createMultiPolygon(pieces.toArray(Polygon[]::new));
    }

    /** What lies within a simple outline; nothing if it has no corners. */
    public static Region of(Outline outline) {
        List<Vector> corners = outline.corners();
        return new Region(FACTORY.createPolygon(
                Stream.concat(corners.stream(), corners.stream().limit(1))
                        .map(corner -> new Coordinate(corner.x(), corner.y()))
                        .toArray(Coordinate[]::new)));
    }

    public static Region of(List<PlanPoint> corners) {
        return of(Outline.of(corners));
    }

    /** What some pieces make together, with the force along an axis. */
    public static Region of(List<Trapezoid> pieces, Axis force) {
        List<Geometry> shapes = pieces.stream()
                .map(piece -> of(new Outline(piece.corners(force))).shape)
                .toList();
        return new Region(UnaryUnionNG.union(shapes, FACTORY, DRAWING_GRID));
    }

    /** A level's outline less its openings. */
    public static Region deckOf(BuildingLevel level) {
        return level.openings().stream().map(Region::of).reduce(of(level.outline()), Region::minus);
    }

    public Region minus(Region other) {
        return isApartFrom(other) ? this : overlay(other, OverlayNG.DIFFERENCE);
    }

    public Region intersection(Region other) {
        return isApartFrom(other) ? new Region(FACTORY.createPolygon()) : overlay(other, OverlayNG.INTERSECTION);
    }

    private boolean isApartFrom(Region other) {
        return !shape.getEnvelopeInternal().intersects(other.shape.getEnvelopeInternal());
    }

    private Region overlay(Region other, int operation) {
        return new Region(OverlayNG.overlay(shape, other.shape, operation, GRID));
    }

    public boolean isEmpty() {
        return pieces.isEmpty();
    }

    Vector centroid() {
        Coordinate center = shape.getCentroid().getCoordinate();
        return new Vector(center.getX(), center.getY());
    }

    public boolean isConvex() {
        return shape.convexHull().getArea() <= shape.getArea() * (1 + 1e-6);
    }

    public int pieceCount() {
        return pieces.size();
    }

    /** Whether the two have any area in common. */
    public boolean overlaps(Region other) {
        return !intersection(other).isEmpty();
    }

    public double area() {
        return shape.getArea();
    }

    /** How far a place is outside it; zero within. */
    public double distanceTo(Vector place) {
        return isEmpty() ? Double.MAX_VALUE : shape.distance(FACTORY.createPoint(new Coordinate(place.x(), place.y())));
    }

    public double distanceTo(Edge edge) {
        return shape.distance(FACTORY.createLineString(new Coordinate[] {
            new Coordinate(edge.from().x(), edge.from().y()),
            new Coordinate(edge.to().x(), edge.to().y())
        }));
    }

    public double distanceTo(Region other) {
        return shape.distance(other.shape);
    }

    /** Whether a place is within it or on its edge. */
    public boolean covers(Vector place) {
        return distanceTo(place) < Vector.HAIR;
    }

    /** How far a place is from its nearest edge. */
    public double distanceToEdge(Vector place) {
        return shape.getBoundary().distance(FACTORY.createPoint(new Coordinate(place.x(), place.y())));
    }

    /** The outer edge of each of its pieces, clockwise. */
    public List<Outline> outlines() {
        return pieces.stream().map(piece -> ring(piece.getExteriorRing())).toList();
    }

    /** The edge of each of its holes, counterclockwise. */
    public List<Outline> holes() {
        return pieces.stream()
                .flatMap(piece ->
                        IntStream.range(0, piece.getNumInteriorRing()).mapToObj(i -> ring(piece.getInteriorRingN(i))))
                .toList();
    }

    private static Outline ring(LineString ring) {
        return new Outline(Stream.of(ring.getCoordinates())
                .skip(1)
                .map(corner -> new Vector(corner.x, corner.y))
                .toList());
    }

    /** Its sides and those of its holes, each with the region on its right. */
    public List<Edge> edges() {
        return Stream.concat(outlines().stream(), holes().stream())
                .map(Outline::corners)
                .flatMap(corners -> IntStream.range(0, corners.size())
                        .mapToObj(i -> new Edge(corners.get(i), corners.get((i + 1) % corners.size()))))
                .filter(edge -> edge.length() > Vector.HAIR)
                .toList();
    }

    /** Cuts it along a force, at every corner and at some more places across that force. */
    public List<Trapezoid> cut(Axis force, DoubleStream more) {
        Axis across = force.other();
        List<Edge> edges = edges();
        double[] stations = DoubleStream.concat(
                        edges.stream().mapToDouble(edge -> edge.from().along(across)), more)
                .sorted()
                .toArray();
        List<Trapezoid> cells = new ArrayList<>();
        double from = stations.length == 0 ? 0 : stations[0];
        for (double to : stations) {
            if (to - from > Vector.HAIR) {
                cells.addAll(between(edges, force, new Interval(from, to)));
                from = to;
            }
        }
        return cells;
    }

    private static List<Trapezoid> between(List<Edge> edges, Axis force, Interval slab) {
        double middle = slab.middle();
        List<Edge> crossing = edges.stream()
                .filter(edge -> (edge.from().along(force.other()) > middle)
                        != (edge.to().along(force.other()) > middle))
                .sorted(Comparator.comparingDouble(edge -> crossing(edge, force, middle)))
                .toList();
        return Lists.partition(crossing, 2).stream()
                .map(sides -> new Trapezoid(slab, section(sides, force, slab.from()), section(sides, force, slab.to())))
                .filter(cell -> cell.section(middle).length() > Vector.HAIR)
                .toList();
    }

    private static Interval section(List<Edge> sides, Axis force, double place) {
        return new Interval(crossing(sides.get(0), force, place), crossing(sides.get(1), force, place));
    }

    private static double crossing(Edge edge, Axis force, double place) {
        double start = edge.from().along(force.other());
        return edge.at((place - start) / (edge.to().along(force.other()) - start))
                .along(force);
    }
}
