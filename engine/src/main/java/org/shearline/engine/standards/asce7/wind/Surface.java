package org.shearline.engine.standards.asce7.wind;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.engine.plan.Profile;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;
import org.shearline.engine.rules.loads.LevelForce;
import org.shearline.engine.rules.tables.WorkedTable;

/**
 * A part of the building as the wind sees it, and the level that carries it.
 *
 * @param shape its height at each place across the wind
 * @param roof whether it is a slope of the roof, which has a lower minimum load than a wall
 * @param force the net force on it, windward and leeward together
 */
record Surface(int level, String name, Profile shape, Expr area, boolean roof, Variable force) {
    static final Symbol HEIGHT = Symbol.of("t", Measure.LENGTH, "Height of a band of wall, or of another surface");
    static final Symbol PRESSURE = Symbol.of("p", Measure.PRESSURE, "Net wind pressure, windward and leeward together");

    /** Its force over its area. */
    Quantity pressure() {
        return Quantity.of(force.over(area).base() / Unit.PSF.size(), Unit.PSF);
    }

    /** Works the line load that a pressure on it makes across the wind. */
    List<Profile.Piece> lineLoad(WorkedTable table, String levelId, Quantity pressure) {
        List<Profile.Piece> pieces = new ArrayList<>();
        for (Profile.Piece piece : shape.pieces()) {
            table.row("Level", levelId);
            table.words("Surface", name);
            table.words(
                    "From a to b",
                    Text.of(
                            "{} to {}",
                            Words.length(Vector.length(piece.from())),
                            Words.length(Vector.length(piece.to()))));
            Variable net = table.show(PRESSURE, pressure);
            Variable atFrom = table.show(HEIGHT.at("a"), Vector.length(piece.atFrom()));
            Variable atTo = table.show(HEIGHT.at("b"), Vector.length(piece.atTo()));
            pieces.add(new Profile.Piece(
                    piece.from(),
                    piece.to(),
                    table.work(LevelForce.LINE_LOAD.at("a"), net.times(atFrom)).base(),
                    table.work(LevelForce.LINE_LOAD.at("b"), net.times(atTo)).base()));
        }
        return pieces;
    }
}
