package org.shearline.engine.mechanics.deck;

import java.util.List;
import java.util.Optional;
import org.shearline.engine.mechanics.deck.Diagram.Section;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.mechanics.structure.BayPlan;
import org.shearline.engine.mechanics.structure.Bearing;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Trapezoid;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Largest;
import org.shearline.engine.rules.Symbols;

/** The governing sections of a bay under one load, over all its cases. */
public final class BayEnvelope {
    /** A chord at an opening's corner, which takes the strip's force there as well as the bay's. */
    public record Corner(Section section, StripForces strip) {}

    private final Bay bay;
    private final List<List<Trapezoid>> strips;
    /** The places of its ends at which a chord must be tied into wider deck. */
    private final List<Double> roots;

    private final Largest<Section> shear = new Largest<>(section -> section.shear() / section.depth());
    private final Largest<Section> moment = new Largest<>(Section::moment);
    private final Largest<Section> chord = new Largest<>(BayEnvelope::chordForce);
    private final Largest<Section> step = new Largest<>(BayEnvelope::chordForce);
    private final Largest<StripForces> stripShear =
            new Largest<>(strip -> strip.unitShear().base());
    private final Largest<StripForces> stripCorner =
            new Largest<>(strip -> strip.cornerForce().base());
    private final Largest<Corner> cornerChord = new Largest<>(corner ->
            chordForce(corner.section()) + corner.strip().cornerForce().base());
    private final Largest<StripForces> slenderest =
            new Largest<>(strip -> strip.length().base() / strip.depth().base());
    private final Largest<Section> plainShear = new Largest<>(Section::shear);
    private final Largest<Section> plainMoment = new Largest<>(Section::moment);

    public BayEnvelope(BayPlan plan, Bay bay) {
        roots = bay.bearings().stream()
                .filter(end -> plan.endsInWiderDeck(bay, end))
                .map(Bearing::place)
                .toList();
        this.bay = bay;
        strips = bay.strips();
    }

    private static double chordForce(Section section) {
        return Math.abs(section.moment()) / section.arm();
    }

    /**
     * Takes in a diagram.
     *
     * @param bends whether its moments count, as they do where they balance
     * @param plain whether it is before any factor on what comes from above
     */
    public void add(Diagram diagram, boolean bends, boolean plain) {
        for (Section section : diagram.criticalSections()) {
            shear.offer(section);
            if (bends) {
                moment.offer(section);
                chord.offer(section);
            }
            if (bends && isAtAStep(section)) {
                step.offer(section);
            }
            if (bends && plain) {
                plainShear.offer(section);
                plainMoment.offer(section);
            }
        }
        for (List<Trapezoid> cells : strips) {
            StripForces strip = StripForces.of(diagram, cells);
            stripShear.offer(strip);
            slenderest.offer(strip);
            stripCorner.offer(strip);
            if (bends) {
                strip.corners().forEach(section -> cornerChord.offer(new Corner(section, strip)));
            }
        }
    }

    /** Whether a chord breaks off there, as at a notch or a reentrant corner. */
    private boolean isAtAStep(Section section) {
        if (roots.stream().anyMatch(root -> Math.abs(root - section.place()) < Vector.HAIR)) {
            // A simple span has no moment there.
            return chordForce(section) > Symbols.NEGLIGIBLE;
        }
        Interval before = Interval.around(bay.section(section.place(), -1));
        Interval after = Interval.around(bay.section(section.place(), 1));
        return Math.abs(before.from() - after.from()) + Math.abs(before.to() - after.to()) > BayPlan.JOG;
    }

    public Bay bay() {
        return bay;
    }

    /** Where the unit shear is largest. */
    public Section shear() {
        return shear.get().orElseThrow();
    }

    public Section moment() {
        return moment.get().orElseThrow();
    }

    /** Where the moment over the depth is largest. */
    public Section chord() {
        return chord.get().orElseThrow();
    }

    /** Likewise among the places where a chord breaks off, if there are any. */
    public Optional<Section> step() {
        return step.get();
    }

    public Optional<StripForces> stripShear() {
        return stripShear.get();
    }

    public Optional<StripForces> stripCorner() {
        return stripCorner.get();
    }

    public Optional<StripForces> slenderestStrip() {
        return slenderest.get();
    }

    public Optional<Corner> cornerChord() {
        return cornerChord.get();
    }

    /** The even load that stands for the bay's own in its deflection. */
    public EvenLoad evenLoad() {
        return new EvenLoad(plainShear.get().orElseThrow(), plainMoment.get().orElseThrow());
    }
}
