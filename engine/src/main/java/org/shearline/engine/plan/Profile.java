package org.shearline.engine.plan;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** An intensity that varies along a line in straight pieces, such as the depth of a plan or a load across it. */
public record Profile(List<Piece> pieces) {
    /** A straight piece. Pieces that overlap add. */
    public record Piece(double from, double to, double atFrom, double atTo) {
        double at(double place) {
            return atFrom + (atTo - atFrom) * (place - from) / (to - from);
        }
    }

    public Profile {
        pieces = pieces.stream()
                .filter(piece -> piece.to() - piece.from() > Vector.HAIR)
                .toList();
    }

    public static Profile uniform(double from, double to) {
        return new Profile(List.of(new Piece(from, to, 1, 1)));
    }

    public double from() {
        return pieces.stream().mapToDouble(Piece::from).min().orElseThrow();
    }

    public double to() {
        return pieces.stream().mapToDouble(Piece::to).max().orElseThrow();
    }

    public double total() {
        return integral(from(), to(), place -> 1);
    }

    public double centroid() {
        double start = from();
        return start + integral(start, to(), place -> place - start) / total();
    }

    /** The integral over a stretch of the intensity times a weight. It is exact for a weight of degree two or less. */
    public double integral(double from, double to, DoubleUnaryOperator weight) {
        double sum = 0;
        for (Piece piece : pieces) {
            double low = Math.max(from, piece.from());
            double high = Math.min(to, piece.to());
            if (high > low) {
                double middle = (low + high) / 2;
                sum += (high - low)
                        / 6
                        * (piece.at(low) * weight.applyAsDouble(low)
                                + 4 * piece.at(middle) * weight.applyAsDouble(middle)
                                + piece.at(high) * weight.applyAsDouble(high));
            }
        }
        return sum;
    }

    /** The intensity at a place as it is approached from a nearby one, since it may step there. */
    public double limit(double place, double near) {
        return pieces.stream()
                .filter(piece -> piece.from() <= near && near < piece.to())
                .mapToDouble(piece -> piece.at(place))
                .sum();
    }
}
