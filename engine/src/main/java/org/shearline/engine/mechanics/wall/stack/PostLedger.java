package org.shearline.engine.mechanics.wall.stack;

import java.util.List;
import java.util.function.Function;
import org.shearline.api.math.Variable;
import org.shearline.engine.mechanics.balance.Body;
import org.shearline.engine.mechanics.balance.Force;
import org.shearline.engine.mechanics.balance.Ledger;
import org.shearline.engine.mechanics.balance.Vector3;
import org.shearline.engine.plan.Edge;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Symbols;

/** Lists the vertical forces of a wall's posts, each from one pier to another or to the ground. */
public final class PostLedger {
    /**
     * Where a wall is.
     *
     * @param level the id of the level that it holds up; empty outside a building
     */
    public record Place(String level, Edge plan) {
        Vector at(double x) {
            return plan.at(x / plan.length());
        }

        Vector direction() {
            return plan.to().minus(plan.from()).times(1 / plan.length());
        }
    }

    private final Ledger ledger;
    private final Function<String, Place> places;

    /** With the place of each wall, by its id. */
    public PostLedger(Ledger ledger, Function<String, Place> places) {
        this.ledger = ledger;
        this.places = places;
    }

    private Body body(String wall, int segment) {
        return Body.pier(places.apply(wall).level(), wall, segment);
    }

    /** The posts' forces, and the moment of any force that acts above the level. */
    public void write(Handover handover, boolean grounded) {
        Place place = places.apply(handover.wall());
        handover.lateral().forEach((load, lateral) -> {
            for (int loadCase = 0; loadCase < lateral.piers().cases().size(); loadCase++) {
                List<Force> forces = ledger.of(load, loadCase);
                for (int i = 0; i < handover.ends().size(); i++) {
                    write(
                            forces,
                            handover.wall(),
                            handover.ends().get(i),
                            lateral.pulls().get(i).statics().in(loadCase),
                            grounded);
                }
                for (int pier = 0; pier < lateral.piers().shears().size(); pier++) {
                    double moment = lateral.piers().shears().get(pier).in(loadCase)
                            * lateral.piers().lifts().get(pier).in(loadCase);
                    if (moment != 0) {
                        forces.add(Force.couple(
                                Body.LOAD,
                                body(
                                        handover.wall(),
                                        handover.ends().get(2 * pier).segment()),
                                Vector3.of(place.plan().outward().times(moment), 0)));
                    }
                }
            }
        });
    }

    /** For a wall that is given its shear: that acts at the top of its arm, and leaves at its foot. */
    public void writeGivenShears(Handover handover, double arm) {
        Place place = places.apply(handover.wall());
        handover.lateral().forEach((load, lateral) -> {
            for (int pier = 0; pier < lateral.piers().shears().size(); pier++) {
                Body body = body(handover.wall(), handover.ends().get(2 * pier).segment());
                Vector3 shear = Vector3.of(
                        place.direction()
                                .times(lateral.piers().shears().get(pier).in(0)),
                        0);
                ledger.of(load, 0).add(Force.at(Body.LOAD, body, Vector3.of(place.at(0), arm), shear));
                ledger.of(load, 0).add(Force.at(body, Body.FOUNDATION, Vector3.of(place.at(0), 0), shear));
            }
        });
    }

    private void write(List<Force> forces, String wall, Handover.End end, double pull, boolean grounded) {
        if (pull == 0) {
            return;
        }
        Body from = body(wall, end.segment());
        Place place = places.apply(wall);
        List<Landing.Seat> seats = end.landing().seats();
        if (seats.isEmpty()) {
            forces.add(Force.at(
                    from,
                    grounded ? Body.FOUNDATION : Body.BEAMS,
                    Vector3.of(place.at(end.x().base()), 0),
                    Vector3.up(pull)));
        } else if (end.landing().path() == Landing.Path.ON_A_HEADER) {
            Function<Landing.Seat, Variable> at = seat -> Symbols.valued(Symbols.PLACE, seat.x());
            double share = Landing.lever(
                            Variable.of(Symbols.PLACE, end.x()), at.apply(seats.get(0)), at.apply(seats.get(1)))
                    .base();
            write(forces, from, seats.get(0), place.at(seats.get(0).x()), share * pull);
            write(forces, from, seats.get(1), place.at(seats.get(1).x()), (1 - share) * pull);
        } else {
            write(forces, from, seats.get(0), place.at(end.x().base()), pull);
        }
    }

    /** Where the two walls are a little out of line, the joists take the moment across them. */
    private void write(List<Force> forces, Body from, Landing.Seat seat, Vector at, double pull) {
        Body to = body(seat.wall(), seat.segment());
        Edge lower = places.apply(seat.wall()).plan();
        Vector aside = at.minus(lower.at(lower.shareAt(at)));
        forces.add(Force.at(from, to, Vector3.of(at, 0), Vector3.up(pull)));
        if (aside.norm() > Vector.HAIR) {
            forces.add(Force.couple(to, Body.JOISTS, new Vector3(aside.y() * pull, -aside.x() * pull, 0)));
        }
    }
}
