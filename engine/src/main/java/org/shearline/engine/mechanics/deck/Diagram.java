package org.shearline.engine.mechanics.deck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.RisingRoot;
import org.shearline.engine.plan.Trapezoid;
import org.shearline.engine.plan.Vector;

/**
 * The shear and moment along a bay. They serve to find the governing sections, which {@link FreeBody} then works.
 * A side is −1 for just before a place, and 1 for just after it.
 */
public record Diagram(BayForces forces, String loadCase) {
    private static final int SAMPLES = 8;
    private static final int NARROWINGS = 9;

    /**
     * A cut across a bay.
     *
     * @param depth of the sheathing that it cuts. A tip has none, and is taken to have an inch
     * @param arm the distance between the outer chords
     */
    public record Section(
            Diagram diagram, double place, int side, double shear, double moment, double depth, double arm) {}

    public Bay bay() {
        return forces.bay();
    }

    static Interval before(double place, int side) {
        return new Interval(Interval.EVERYWHERE.from(), place + side * Vector.HAIR / 2);
    }

    public Section at(double place, int side) {
        Interval before = before(place, side);
        Lot passed = forces.lot().within(before);
        double run = place - bay().across().from();
        double shear = forces.low().force() - forces.own().force(passed);
        double moment = forces.low().force() * run
                - forces.low().couple()
                + forces.twist() * run / bay().length()
                + forces.own().moment(passed, place);
        for (Action action : forces.actions()) {
            if (action.place() < before.to()) {
                shear -= action.factored();
                moment += action.factored() * (action.place() - place) + action.couple();
            }
        }
        List<Interval> cut = bay().throat(place, side);
        double depth = Math.max(Quantity.inches(1).base(), Interval.lengthOf(cut));
        return new Section(
                this,
                place,
                side,
                shear,
                moment,
                depth,
                Math.max(depth, Interval.around(cut).length()));
    }

    /** The stretches within which nothing steps. */
    public List<Interval> stretches() {
        Interval across = bay().across();
        DoubleStream steps = DoubleStream.concat(
                DoubleStream.concat(
                        forces.actions().stream().mapToDouble(Action::place),
                        forces.lot().concentrations()),
                bay().cells().stream()
                        .flatMapToDouble(cell -> DoubleStream.of(
                                cell.across().from(), cell.across().to())));
        return across.cutAt(steps);
    }

    /** Every section at which the shear or the moment can be largest, by itself or over the depth. */
    public List<Section> criticalSections() {
        List<Section> sections = new ArrayList<>();
        for (Interval stretch : stretches()) {
            Section first = at(stretch.from(), 1);
            Section last = at(stretch.to(), -1);
            sections.add(first);
            sections.add(last);
            double spread = forces.twist() / bay().length();
            if ((first.shear() + spread) * (last.shear() + spread) < 0) {
                double sign = Math.signum(first.shear() + spread);
                double peak = RisingRoot.find(
                        place -> sign
                                * (first.shear()
                                        - at(place, place < stretch.middle() ? 1 : -1)
                                                .shear()),
                        Math.abs(first.shear() + spread),
                        stretch.from(),
                        stretch.to());
                sections.add(at(peak, 1));
            }
            if (Math.abs(first.depth() - last.depth()) + Math.abs(first.arm() - last.arm()) > Vector.HAIR) {
                sections.add(largest(stretch, section -> Math.abs(section.shear()) / section.depth()));
                sections.add(largest(stretch, section -> Math.abs(section.moment()) / section.arm()));
            }
        }
        return sections;
    }

    /** Samples a stretch, and narrows in on the largest of the samples. */
    private Section largest(Interval stretch, ToDoubleFunction<Section> measure) {
        DoubleFunction<Section> within = place -> at(stretch.nearest(place), place < stretch.middle() ? 1 : -1);
        double step = stretch.length() / SAMPLES;
        Section best = IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> within.apply(stretch.from() + i * stretch.length() / SAMPLES))
                .max(Comparator.comparingDouble(measure))
                .orElseThrow();
        for (int i = 0; i < NARROWINGS; i++) {
            step /= 2;
            best = Collections.max(
                    List.of(best, within.apply(best.place() - step), within.apply(best.place() + step)),
                    Comparator.comparingDouble(measure));
        }
        return best;
    }

    /** The mean of the shear over a stretch, which is what passes right through it. */
    public double meanShear(Interval stretch) {
        double couples = forces.actions().stream()
                .filter(action -> action.place() > stretch.from() + Vector.HAIR / 2
                        && action.place() < stretch.to() - Vector.HAIR / 2)
                .mapToDouble(Action::couple)
                .sum();
        return (at(stretch.to(), -1).moment() - at(stretch.from(), 1).moment() - couples) / stretch.length()
                - forces.twist() / bay().length();
    }

    /** A force, and its moment about a place. */
    record Load(double force, double moment) {}

    /** The load on some of the bay's cells, within a stretch and short of its ends. */
    Load on(List<Trapezoid> cells, Interval stretch, double about) {
        Interval along = Interval.around(cells.stream()
                .flatMap(cell -> Stream.of(cell.first(), cell.second()))
                .toList());
        Predicate<Trapezoid> isOn = cell -> cells.contains(cell)
                || (!bay().cells().contains(cell)
                        && along.distanceTo(cell.first().middle()) == 0);
        Interval inside = stretch.widened(-Vector.HAIR);
        Lot lot = forces.lot().only(patch -> isOn.test(patch.cell())).within(inside);
        double force = forces.own().force(lot);
        double moment = forces.own().moment(lot, about);
        for (Action action : forces.actions()) {
            if (action.cell().map(isOn::test).orElse(true) && inside.distanceTo(action.place()) == 0) {
                force += action.factored();
                moment += action.factored() * (action.place() - about);
            }
        }
        return new Load(force, moment);
    }
}
