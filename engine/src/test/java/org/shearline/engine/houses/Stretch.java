package org.shearline.engine.houses;

import java.util.List;
import java.util.stream.Stream;

/** A part of a straight line, in feet. */
record Stretch(double from, double to) {
    static Stretch between(double one, double other) {
        return new Stretch(Math.min(one, other), Math.max(one, other));
    }

    double length() {
        return to - from;
    }

    double middle() {
        return (from + to) / 2;
    }

    double overlap(Stretch other) {
        return Math.max(0, Math.min(to, other.to) - Math.max(from, other.from));
    }

    Stretch common(Stretch other) {
        return new Stretch(Math.max(from, other.from), Math.min(to, other.to));
    }

    double distanceTo(double place) {
        return Math.max(0, Math.max(from - place, place - to));
    }

    /** The share of its length that lies before a place. */
    double shareBefore(double place) {
        return Math.max(0, Math.min(1, (place - from) / length()));
    }

    List<Stretch> less(Stretch hole) {
        return Stream.of(new Stretch(from, Math.min(to, hole.from)), new Stretch(Math.max(from, hole.to), to))
                .filter(part -> part.length() > 1e-6)
                .toList();
    }
}
