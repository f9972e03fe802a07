package org.shearline.engine.mechanics.structure;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.model.Axis;
import org.shearline.api.units.Quantity;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Outline;
import org.shearline.engine.plan.Trapezoid;
import org.shearline.engine.plan.Vector;

/**
 * Cuts the deck between the runs into bays, each of which is statically determinate. Spans are taken first, and what
 * hangs from them after. A piece that would stand on more than two supports is parted lengthwise, down the middle of
 * each gap between them.
 */
final class BayCutter {
    /** Each round takes a bay or parts a piece. Only a plan that winds about itself needs more than a few. */
    private static final int MOST_ROUNDS = 200;

    /** A cell of a run or a bay. */
    private record Held(Trapezoid cell, Part holder) {}

    /** Where a free cell meets one that is held. */
    private record Contact(Part holder, double place, Interval edge) {
        /** Whether deck that bears on this from beyond it also bears on another from before, with nothing but runs between. */
        boolean isPassed(Contact before) {
            return isLike(before) || (before.place < place && before.edge.overlaps(edge));
        }

        boolean isLike(Contact other) {
            return holder == other.holder && Math.abs(place - other.place) < 2 * Vector.HAIR;
        }
    }

    private final Axis axis;
    private final Outline outline;
    private final List<Trapezoid> whole;
    private final List<Trapezoid> free;
    private final List<Held> held = new ArrayList<>();
    private final List<Bay> bays = new ArrayList<>();

    private BayCutter(Axis axis, Outline outline, List<Trapezoid> piece, Map<Run, List<Trapezoid>> bands) {
        this.axis = axis;
        this.outline = outline;
        whole = piece;
        free = new ArrayList<>(piece);
        Interval near =
                Interval.around(piece.stream().map(Trapezoid::across).toList()).widened(Vector.NEAR);
        bands.forEach((run, cells) -> cells.stream()
                .filter(cell -> cell.across().overlaps(near))
                .forEach(cell -> held.add(new Held(cell, run))));
    }

    /** The bays of one connected piece. Each comes after those that hold it. */
    static List<Bay> cut(Axis axis, Outline outline, List<Trapezoid> piece, Map<Run, List<Trapezoid>> bands) {
        BayCutter cutter = new BayCutter(axis, outline, piece, bands);
        List<Trapezoid> bypasses = cutter.bypasses();
        cutter.free.removeAll(bypasses);
        cutter.takeAll();
        cutter.free.addAll(bypasses);
        cutter.takeAll();
        Trapezoid.connected(cutter.free).forEach(loose -> cutter.add(loose, List.of(), List.of()));
        return cutter.bays;
    }

    /**
     * Where a line passes through an opening and has no pier beyond it, the deck goes round the end of the run. The
     * strip that does so spans between the bays at each side.
     */
    private List<Trapezoid> bypasses() {
        List<Contact> above = contacts(free, false);
        return contacts(free, true).stream()
                .filter(below -> above.stream().anyMatch(below::isPassed))
                .flatMap(run -> free.stream().filter(cell -> cell.across().distanceTo(run.place()) < Vector.HAIR))
                .map(cell -> cell.rowAmong(free))
                .filter(row -> free.stream().anyMatch(cell -> cell.leadsTo(row.get(0)))
                        && free.stream().anyMatch(row.get(row.size() - 1)::leadsTo))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private void takeAll() {
        for (int round = 0; !free.isEmpty(); round++) {
            Preconditions.checkState(round < MOST_ROUNDS, "A deck could not be cut into bays");
            List<Trapezoid> fromBelow = reaching(true);
            List<Trapezoid> fromAbove = reaching(false);
            List<Trapezoid> spanning =
                    fromBelow.stream().filter(fromAbove::contains).toList();
            List<List<Trapezoid>> pieces = spanning.isEmpty()
                    ? Stream.of(fromBelow, fromAbove)
                            .flatMap(cells -> Trapezoid.connected(cells).stream())
                            .toList()
                    : Trapezoid.connected(spanning);
            if (pieces.isEmpty()) {
                return;
            }
            take(pieces);
        }
    }

    /** The pieces of one round all see the same supports, so that their order does not matter. */
    private void take(List<List<Trapezoid>> pieces) {
        List<List<Contact>> lows =
                pieces.stream().map(piece -> contacts(piece, true)).toList();
        List<List<Contact>> highs =
                pieces.stream().map(piece -> contacts(piece, false)).toList();
        for (int i = 0; i < pieces.size(); i++) {
            List<Trapezoid> piece = pieces.get(i);
            List<Double> gaps = Stream.concat(gaps(lows.get(i)), gaps(highs.get(i)))
                    .sorted()
                    .toList();
            free.removeAll(piece);
            if (gaps.isEmpty()) {
                add(piece, lows.get(i), highs.get(i));
            } else {
                free.addAll(parted(piece, gaps));
            }
        }
    }

    /** The free cells from which a support is reached by going one way across the force. */
    private List<Trapezoid> reaching(boolean downward) {
        List<Trapezoid> reaching = new ArrayList<>();
        Comparator<Trapezoid> upward =
                Comparator.comparingDouble(cell -> cell.across().from());
        for (Trapezoid cell :
                free.stream().sorted(downward ? upward : upward.reversed()).toList()) {
            if (!contacts(List.of(cell), downward).isEmpty()
                    || reaching.stream().anyMatch(other -> downward ? other.leadsTo(cell) : cell.leadsTo(other))) {
                reaching.add(cell);
            }
        }
        return reaching;
    }

    /** What holds some cells at their low or their high side, in order along the force. */
    private List<Contact> contacts(List<Trapezoid> cells, boolean low) {
        List<Contact> contacts = new ArrayList<>();
        for (Trapezoid cell : cells) {
            for (Held other : held) {
                Trapezoid first = low ? other.cell() : cell;
                Trapezoid second = low ? cell : other.cell();
                if (first.leadsTo(second)) {
                    contacts.add(new Contact(
                            other.holder(),
                            other.holder() instanceof Run run
                                    ? run.position()
                                    : first.across().to(),
                            first.second().intersection(second.first())));
                }
            }
        }
        contacts.sort(Comparator.comparingDouble(contact -> contact.edge().middle()));
        return contacts;
    }

    private static Stream<Double> gaps(List<Contact> contacts) {
        return IntStream.range(1, contacts.size())
                .filter(i -> !contacts.get(i).isLike(contacts.get(i - 1)))
                .mapToObj(i -> (contacts.get(i - 1).edge().to()
                                + contacts.get(i).edge().from())
                        / 2);
    }

    private static List<Trapezoid> parted(List<Trapezoid> piece, List<Double> cuts) {
        List<Trapezoid> parts = new ArrayList<>();
        for (int i = 0; i <= cuts.size(); i++) {
            Interval between = new Interval(
                    i == 0 ? Interval.EVERYWHERE.from() : cuts.get(i - 1),
                    i == cuts.size() ? Interval.EVERYWHERE.to() : cuts.get(i));
            piece.forEach(cell -> parts.addAll(cell.within(between)));
        }
        return parts;
    }

    private void add(List<Trapezoid> cells, List<Contact> low, List<Contact> high) {
        Bay bay = new Bay(axis, cells, bearing(low), bearing(high), leastDepth(cells, low.isEmpty(), high.isEmpty()));
        bays.add(bay);
        cells.forEach(cell -> held.add(new Held(cell, bay)));
    }

    private static Optional<Bearing> bearing(List<Contact> contacts) {
        return contacts.stream()
                .findFirst()
                .map(first -> new Bearing(
                        first.holder(),
                        first.place(),
                        Interval.merged(contacts.stream().map(Contact::edge).toList())));
    }

    /** A free end that tapers to a point has no least depth, so the half of the bay toward it is left out. */
    private double leastDepth(List<Trapezoid> cells, boolean lowIsFree, boolean highIsFree) {
        Interval all = Interval.around(cells.stream().map(Trapezoid::across).toList());
        ToDoubleFunction<Interval> least = within -> cells.stream()
                .filter(cell -> cell.across().overlaps(within))
                .flatMapToDouble(cell -> {
                    Interval part = cell.across().intersection(within);
                    double inset = Math.min(2 * Vector.HAIR, part.length() / 2);
                    return DoubleStream.of(depthAt(cell, part.from() + inset), depthAt(cell, part.to() - inset));
                })
                .min()
                .orElse(Vector.NEAR);
        double depth = least.applyAsDouble(all);
        if (depth < Vector.NEAR && lowIsFree != highIsFree) {
            depth = least.applyAsDouble(
                    lowIsFree ? new Interval(all.middle(), all.to()) : new Interval(all.from(), all.middle()));
        }
        return Math.max(Vector.rounded(depth), Quantity.inches(1).base());
    }

    /** From edge to edge of the piece: its sheathing goes on past an opening, and across a lengthwise parting. */
    private double depthAt(Trapezoid cell, double place) {
        Interval own = cell.section(place);
        Interval piece = Interval.around(whole.stream()
                .filter(other -> other.across().distanceTo(place) == 0)
                .map(other -> other.section(place))
                .toList());
        return outline.parts(axis, place).stream()
                .filter(part -> part.overlaps(own))
                .mapToDouble(piece::overlap)
                .max()
                .orElse(own.length());
    }
}
