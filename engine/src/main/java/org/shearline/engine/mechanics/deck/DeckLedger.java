package org.shearline.engine.mechanics.deck;

import java.util.List;
import org.shearline.api.model.Axis;
import org.shearline.engine.mechanics.balance.Body;
import org.shearline.engine.mechanics.balance.Force;
import org.shearline.engine.mechanics.balance.Vector3;
import org.shearline.engine.mechanics.structure.Bay;
import org.shearline.engine.mechanics.structure.BayPlan;
import org.shearline.engine.mechanics.structure.Bearing;
import org.shearline.engine.mechanics.structure.Deck;
import org.shearline.engine.mechanics.structure.Part;
import org.shearline.engine.mechanics.structure.Pier;
import org.shearline.engine.mechanics.structure.Run;
import org.shearline.engine.plan.Vector;

/** Lists the forces in a deck along one axis, each from one body to another. */
public final class DeckLedger {
    /** How the deck carries its torque. */
    public enum Behavior {
        FLEXIBLE,
        RIGID,
        /** Rigid, with no spans to move force between its runs, so that it is audited as one body. */
        WHOLE
    }

    private final Deck deck;
    private final DeckForces forces;
    private final Axis axis;
    private final Behavior behavior;
    private final List<Force> ledger;

    public DeckLedger(Deck deck, DeckForces forces, Behavior behavior, List<Force> ledger) {
        this.deck = deck;
        this.forces = forces;
        this.behavior = behavior;
        this.ledger = ledger;
        axis = forces.plan().axis();
    }

    /** What gathers the torques of a deck. */
    public static Body twistOf(Deck deck) {
        return new Body(Body.Kind.TWIST, deck.id(), "the deck as a whole");
    }

    public static Body bodyOf(Pier pier) {
        return Body.pier(
                pier.wall().wall().level().orElseThrow(),
                pier.wall().id(),
                pier.span().number());
    }

    public void write() {
        OwnLoad own = forces.own();
        Body level = new Body(Body.Kind.LEVEL_FORCE, deck.id(), "the force along " + axis.label());
        add(
                Body.LOAD,
                level,
                own.place().centroid().base() + own.eccentricity(),
                own.factor() * own.force().base(),
                0);
        for (Bay bay : forces.plan().bays()) {
            add(level, body(bay), own.map().on(bay));
            write(forces.of(bay));
        }
        for (Run run : forces.plan().runs()) {
            add(level, body(run), own.map().on(run));
            write(run);
        }
    }

    private void write(BayForces free) {
        Bay bay = free.bay();
        Body body = body(bay);
        // What another bay hands to this one is written with that bay, so that the auditor checks that it arrived.
        free.actions().stream()
                .filter(each -> !(each.from() instanceof Bay))
                .forEach(each -> addFrom(each.from(), body, each.place(), each.factored(), each.couple()));
        for (Bearing end : bay.bearings()) {
            add(
                    body,
                    body(end.holder()),
                    end.place(),
                    free.at(end).force(),
                    free.at(end).couple());
        }
        if (behavior == Behavior.FLEXIBLE && bay.bearings().isEmpty()) {
            add(
                    body,
                    Body.NO_PATH,
                    bay.across().from(),
                    free.low().force(),
                    free.low().couple());
        }
        add(body, twistOf(deck), 0, 0, free.leftOver());
        add(twistOf(deck), body, 0, 0, free.twist());
    }

    private void write(Run run) {
        Body body = body(run);
        for (Drag drag : forces.along(run)) {
            drag.from()
                    .filter(Pier.class::isInstance)
                    .ifPresent(pier -> addFrom(pier, body, drag.place(), drag.force(), 0));
        }
        if (behavior == Behavior.FLEXIBLE) {
            add(body, twistOf(deck), 0, 0, forces.offsetCouple(run));
            forces.plan().at(run).stream()
                    .filter(bay ->
                            bay.isCantilever() && forces.plan().behind(bay, run).isEmpty())
                    .forEach(bay -> add(
                            body,
                            Body.NO_PATH,
                            0,
                            0,
                            forces.of(bay).at(BayPlan.bearing(bay, run)).couple()));
        } else if (forces.plan().runs().size() == 1) {
            add(twistOf(deck), body, 0, 0, forces.twist());
        }
    }

    private Body body(Part part) {
        if (part instanceof Pier pier) {
            return bodyOf(pier);
        }
        if (behavior == Behavior.WHOLE) {
            return twistOf(deck);
        }
        return part instanceof Run run
                ? new Body(Body.Kind.RUN, deck.id(), run.label())
                : new Body(Body.Kind.BAY, deck.id(), part.name());
    }

    /** Force goes downward, so what a pier below puts on the deck is written as what it takes. */
    private void addFrom(Part part, Body to, double place, double force, double couple) {
        Body from = body(part);
        if (from.kind() == Body.Kind.PIER && from.level().equals(deck.id())) {
            add(to, from, place, -force, -couple);
        } else {
            add(from, to, place, force, couple);
        }
    }

    private void add(Body from, Body to, Lot lot) {
        if (forces.own().factor() != 0) {
            double place = lot.centroid();
            add(from, to, place, forces.own().force(lot), forces.own().moment(lot, place));
        }
    }

    private void add(Body from, Body to, double place, double force, double couple) {
        if (force != 0 || couple != 0) {
            ledger.add(new Force(
                    from,
                    to,
                    Vector3.of(Vector.on(axis, 0, place), deck.elevation()),
                    Vector3.of(Vector.on(axis, force, 0), 0),
                    Vector3.up(DeckForces.turning(axis) * couple)));
        }
    }
}
