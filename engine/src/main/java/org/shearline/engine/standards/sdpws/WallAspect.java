package org.shearline.engine.standards.sdpws;

import java.util.List;
import org.shearline.api.calc.Excerpt;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Material;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.tables.PrintedTable;

/** The rows of the table of a shear wall's largest aspect ratios. */
enum WallAspect {
    UNBLOCKED_PANELS("Wood structural panels, unblocked", 2),
    BLOCKED_PANELS("Wood structural panels, blocked", 3.5),
    PARTICLEBOARD("Particleboard, blocked", 2),
    DIAGONAL_BOARDS("Diagonal boards", 2),
    GYPSUM("Gypsum wallboard", 2),
    PLASTER("Portland cement plaster", 2),
    FIBERBOARD("Structural fiberboard", 3.5);

    private static final double UNBLOCKED_GYPSUM = 1.5;

    private final String sheathing;
    private final double limit;

    WallAspect(String sheathing, double limit) {
        this.sheathing = sheathing;
        this.limit = limit;
    }

    /** A material that the table does not list takes the row of the one most like it. */
    static WallAspect of(Material material, boolean blocked) {
        return switch (material) {
            case OSB, PLYWOOD, PLYWOOD_SIDING -> blocked ? BLOCKED_PANELS : UNBLOCKED_PANELS;
            case PARTICLEBOARD -> PARTICLEBOARD;
            case FIBERBOARD -> FIBERBOARD;
            case GYPSUM_WALLBOARD,
                    GYPSUM_WALLBOARD_TWO_PLY,
                    GYPSUM_SHEATHING,
                    GYPSUM_SHEATHING_2X8,
                    GYPSUM_LATH,
                    GYPSUM_LATH_STAGGERED -> GYPSUM;
            case CEMENT_PLASTER -> PLASTER;
            case HORIZONTAL_LUMBER, DIAGONAL_LUMBER, DOUBLE_DIAGONAL_LUMBER, VERTICAL_LUMBER -> DIAGONAL_BOARDS;
        };
    }

    Reference cite(SheathingRules rules) {
        return rules.cite(
                this == BLOCKED_PANELS
                        ? SheathingRules.Topic.BLOCKED_PANEL_ASPECT
                        : SheathingRules.Topic.ASPECT_LIMITS);
    }

    /** A standard that gives this limit in a clause of its own is not credited with the table's other rows. */
    Variable lookUp(Sheet sheet, SheathingRules rules, boolean blocked, String title, Reference source, Text row) {
        Quantity value = Quantity.number(!blocked && (this == GYPSUM || this == PLASTER) ? UNBLOCKED_GYPSUM : limit);
        return cite(rules).equals(rules.cite(SheathingRules.Topic.ASPECT_LIMITS))
                ? sheet.lookup("maxAspect", Symbols.MAX_ASPECT, title, value, source, row, this::excerpt)
                : sheet.lookup("maxAspect", Symbols.MAX_ASPECT, title, value, source, row);
    }

    private Excerpt excerpt() {
        PrintedTable<WallAspect> table = new PrintedTable<>("Largest aspect ratios of shear walls", List.of(values()))
                .words("Sheathing", each -> each.sheathing)
                .factors(Symbols.MAX_ASPECT, each -> each.limit);
        if (this == GYPSUM || this == PLASTER) {
            table.note("Gypsum or plaster that is not blocked is held to " + UNBLOCKED_GYPSUM + ".");
        }
        return table.at(this, Symbols.MAX_ASPECT);
    }
}
