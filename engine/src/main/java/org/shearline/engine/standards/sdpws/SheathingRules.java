package org.shearline.engine.standards.sdpws;

import java.util.Optional;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.math.Expr;
import org.shearline.api.model.DesignCategory;
import org.shearline.api.model.Face;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.Method;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.Formula;

/** How one edition, or a standard that borrows these tables, reads them. */
public interface SheathingRules {
    /** The rules about sheathing that have a clause number of their own in each edition. */
    enum Topic {
        ASPECT_LIMITS,
        BLOCKED_PANEL_ASPECT,
        UNBLOCKED_WALLS,
        UNBLOCKED_TABLE,
        TWIN_FACES,
        COMBINED_STIFFNESS,
        COMBINED_CAPACITY,
        UNLIKE_FACES,
        PANEL_CONSTRUCTION,
        WIDE_FRAMING_IN_HIGH_SEISMIC,
        PLATE_WASHERS
    }

    /**
     * A bar on counting a sheathing.
     *
     * @param upTo the most severe seismic design category in which it may be counted, or none if it never may
     * @param sheathing what the bar is on, such as "gypsum board or plaster"
     */
    record Restriction(Optional<DesignCategory> upTo, String sheathing, Reference reference) {}

    Reference cite(Topic topic);

    /** One of Tables 4.3A to 4.3D, such as "4.3A, note 3". */
    Reference table(String number);

    /** Whether one nominal value serves for both wind and seismic load. */
    boolean hasOneNominalValue();

    /** The design value from the nominal one. */
    Formula designValue(Expr nominal, LoadKind load, Method method);

    /** The nominal value that a design value stands for. */
    default Formula nominalValue(Expr design, LoadKind load, Method method) {
        Formula unit = designValue(Expr.constant(1), load, method);
        Expr factor = method == Method.ASD
                ? Expr.constant(1 / unit.expr().base())
                : Expr.constant(unit.expr().base());
        return new Formula(method == Method.ASD ? factor.times(design) : design.over(factor), unit.reference());
    }

    /** The nominal seismic capacity above which categories D to F need 3x framing at panel joints. */
    Quantity wideFramingAbove();

    /** Whether faces that are not twins may be counted together. */
    default boolean combinesUnlikeFaces() {
        return true;
    }

    /** Whether, for wind, gypsum opposite a blocked panel may be as slender as that panel. */
    default boolean gypsumFollowsPanelAspect() {
        return false;
    }

    Optional<Restriction> restriction(SheathingRow row, Face face, LoadKind load);

    /** Checks or notes the use of adhesive, and says whether nothing bars it. */
    boolean checkAdhesive(Sheet sheet);

    /** Further requirements of a wall that needs 3x framing. */
    default void noteWideFraming(Sheet sheet) {}
}
