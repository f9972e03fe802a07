package org.shearline.engine.mechanics.wall;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.shearline.api.model.RestsOn;
import org.shearline.api.model.Wall;
import org.shearline.api.units.Quantity;
import org.shearline.engine.mechanics.balance.Ledger;
import org.shearline.engine.mechanics.wall.stack.Handover;
import org.shearline.engine.mechanics.wall.stack.PostLedger;
import org.shearline.engine.plan.Edge;
import org.shearline.engine.plan.Vector;

/** Lists each wall's forces for the auditor: with those of its building, or with those of the walls outside one. */
final class WallLedgers {
    private final Map<String, PlacedWall> walls = new HashMap<>();
    private final Map<String, PostLedger.Place> places = new HashMap<>();
    private final Ledger stacks = new Ledger();

    WallLedgers(List<PlacedWall> all) {
        all.forEach(placed -> walls.put(placed.wall().id(), placed));
    }

    void write(PlacedWall placed, Handover handover) {
        Placement placement = placed.placement();
        PostLedger posts = new PostLedger(
                placement.building().map(Placement.InBuilding::ledger).orElse(stacks), this::place);
        posts.write(handover, placement.grounded());
        if (placement.building().isEmpty()) {
            posts.writeGivenShears(
                    handover,
                    placed.wall().height().base()
                            + placement.floorDepth().map(Quantity::base).orElse(0.0));
        }
    }

    void auditStacks() {
        stacks.audit();
    }

    private PostLedger.Place place(String id) {
        return places.computeIfAbsent(id, key -> {
            PlacedWall placed = wall(id);
            double start = start(placed.wall());
            return placed.placement()
                    .building()
                    .map(building -> new PostLedger.Place(building.level(), building.plan()))
                    .orElseGet(() -> new PostLedger.Place(
                            "",
                            new Edge(
                                    new Vector(start, 0),
                                    new Vector(start + placed.wall().length().base(), 0))));
        });
    }

    /** A stack lies along x, from the left end of its lowest wall. */
    private double start(Wall top) {
        double start = 0;
        for (Optional<RestsOn> on = top.restsOn();
                on.isPresent();
                on = wall(on.get().wall()).wall().restsOn()) {
            start += on.get().x().base();
        }
        return start;
    }

    private PlacedWall wall(String id) {
        return Objects.requireNonNull(walls.get(id));
    }
}
