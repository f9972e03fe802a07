package org.shearline.engine.mechanics.building;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.engine.mechanics.deck.BayStatics;
import org.shearline.engine.mechanics.deck.DeckForces.PierForce;
import org.shearline.engine.rules.loads.BuildingLoad;
import org.shearline.engine.rules.loads.LoadPattern;

/**
 * What one story takes in one load case.
 *
 * @param name that of the case
 * @param rule how its deck carries the load; RIGID if it acts as rigid
 * @param amplification the factor, if there is one, on the level's accidental torsion
 * @param couple what flexible decks above hand down besides their piers' shears, counterclockwise
 * @param drift what moves the piers' feet, if the case counts that
 * @param forDiaphragm the story's own forces, if this is the same case again with the diaphragm's design force
 */
record Loading(
        BuildingLoad load,
        LoadPattern pattern,
        String name,
        BayStatics.Rule rule,
        Function<Axis, Optional<Variable>> amplification,
        List<PierForce> above,
        double couple,
        Optional<DriftBelow> drift,
        Optional<StoryCase> forDiaphragm) {
    boolean isRigid() {
        return rule == BayStatics.Rule.RIGID;
    }
}
