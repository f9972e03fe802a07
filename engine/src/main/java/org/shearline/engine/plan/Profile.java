package org.shearline.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** An intensity that varies along a line in straight pieces, such as the depth of a plan or a load across it. */
public record Profile(List<Piece> pieces) {
    /** A straight piece. Pieces that overlap add. */
    public record Piece(double from, double to, double atFrom, double atTo) {
        public boolean isEven() {
            return isSame(atFrom, atTo);
        }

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
        return centroid(new Interval(from(), to()));
    }

    /** The centroid of what is within a stretch or, if nothing is, the stretch's middle. */
    public double centroid(Interval stretch) {
        return stretch.middle() + mean(stretch, place -> place - stretch.middle());
    }

    /** The radius of gyration of what is within a stretch, about its centroid. */
    public double radius(Interval stretch) {
        double center = centroid(stretch);
        return Math.sqrt(mean(stretch, place -> (place - center) * (place - center)));
    }

    private double mean(Interval stretch, DoubleUnaryOperator weight) {
        double total = integral(stretch.from(), stretch.to(), place -> 1);
        return total < Vector.HAIR ? 0 : integral(stretch.from(), stretch.to(), weight) / total;
    }

    /** What is within a stretch, as the fewest pieces that do not overlap. Those that hold nothing are left out. */
    public List<Piece> strips(double from, double to) {
        double[] cuts = pieces.stream()
                .flatMapToDouble(piece -> DoubleStream.of(piece.from(), piece.to()))
                .map(place -> Math.max(from, Math.min(to, place)))
                .sorted()
                .toArray();
        List<Piece> strips = new ArrayList<>();
        for (int i = 1; i < cuts.length; i++) {
            double middle = (cuts[i - 1] + cuts[i]) / 2;
            Piece next = new Piece(cuts[i - 1], cuts[i], limit(cuts[i - 1], middle), limit(cuts[i], middle));
            if (next.to() - next.from() <= Vector.HAIR || next.at(middle) < Vector.HAIR) {
                continue;
            }
            int last = strips.size() - 1;
            if (last >= 0 && continues(strips.get(last), next)) {
                strips.set(
                        last,
                        new Piece(
                                strips.get(last).from(),
                                next.to(),
                                strips.get(last).atFrom(),
                                next.atTo()));
            } else {
                strips.add(next);
            }
        }
        return strips;
    }

    private static boolean continues(Piece first, Piece next) {
        return next.from() - first.to() <= Vector.HAIR
                && isSame(first.atTo(), next.atFrom())
                && isSame(first.at(next.to()), next.atTo());
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) < Vector.HAIR;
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
