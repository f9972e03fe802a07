package org.shearline.engine.sdpws;

import java.util.List;
import org.shearline.api.calc.Excerpt;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Variable;
import org.shearline.api.units.Quantity;
import org.shearline.engine.data.PrintedTable;
import org.shearline.engine.rules.SheathingKind;
import org.shearline.engine.rules.Symbols;

/** The rows of the table of a shear wall's largest aspect ratios. */
enum WallAspect {
    UNBLOCKED_PANELS("Wood structural panels, unblocked", 2),
    BLOCKED_PANELS("Wood structural panels, blocked", 3.5),
    FIBERBOARD("Fiberboard, blocked", 3.5),
    OTHER("Other sheathing", 2),
    UNBLOCKED_GYPSUM("Gypsum, unblocked", 1.5);

    private final String sheathing;
    private final double limit;

    WallAspect(String sheathing, double limit) {
        this.sheathing = sheathing;
        this.limit = limit;
    }

    static WallAspect of(SheathingKind kind, boolean gypsum, boolean blocked) {
        return switch (kind) {
            case STRUCTURAL_PANEL -> blocked ? BLOCKED_PANELS : UNBLOCKED_PANELS;
            case FIBERBOARD -> blocked ? FIBERBOARD : OTHER;
            case OTHER -> gypsum && !blocked ? UNBLOCKED_GYPSUM : OTHER;
        };
    }

    Reference cite(SheathingRules rules) {
        return rules.cite(
                this == BLOCKED_PANELS
                        ? SheathingRules.Topic.BLOCKED_PANEL_ASPECT
                        : SheathingRules.Topic.ASPECT_LIMITS);
    }

    /** A standard that gives this limit in a clause of its own is not credited with the table's other rows. */
    Variable lookUp(Sheet sheet, SheathingRules rules, String title, Reference source, Text row) {
        Quantity value = Quantity.number(limit);
        return cite(rules).equals(OTHER.cite(rules))
                ? sheet.lookup("maxAspect", Symbols.MAX_ASPECT, title, value, source, row, this::excerpt)
                : sheet.lookup("maxAspect", Symbols.MAX_ASPECT, title, value, source, row);
    }

    private Excerpt excerpt() {
        return new PrintedTable<>("Largest aspect ratios of shear walls", List.of(values()))
                .words("Sheathing", each -> each.sheathing)
                .factors(Symbols.MAX_ASPECT, each -> each.limit)
                .at(this, Symbols.MAX_ASPECT);
    }
}
