package org.shearline.engine.standards.sdpws;

import java.util.List;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.DesignCategory;
import org.shearline.api.model.LoadKind;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.rules.SeismicCategory;
import org.shearline.engine.rules.Symbols;
import org.shearline.engine.rules.Words;
import org.shearline.engine.standards.sdpws.SheathingRules.Restriction;
import org.shearline.engine.standards.sdpws.SheathingRules.Topic;

/** The limits that a sheathing brings to each wall that counts on it. */
record SheathingLimits(TabulatedSheathing assembly, Sheet sheet) {
    private static final Symbol STUD_SPACING = Symbol.of("s_s", Measure.SMALL_LENGTH, "Stud spacing");
    private static final Symbol FIELD_SPACING =
            Symbol.of("s_f", Measure.SMALL_LENGTH, "Nail spacing at intermediate studs");
    private static final Quantity WIDEST_STUDS = Quantity.inches(24);
    private static final Quantity TALLEST_UNBLOCKED = Quantity.feet(16);

    static boolean bars(Restriction restriction, SeismicCategory category) {
        return restriction.upTo().map(category::isSurelyAbove).orElse(true);
    }

    /** Says whether no limit is broken. Only limits that could matter are printed. */
    boolean check(List<RatedFace> counted, List<Restriction> restrictions, LoadKind load, Variable height) {
        boolean holds = true;
        for (int i = 0; i < restrictions.size(); i++) {
            holds &= check(restrictions.get(i), "sheathingAllowed" + (i + 1), load);
        }
        Quantity studs = assembly.framing.studSpacing();
        if (!SheathingTable.isWithin(studs, WIDEST_STUDS)) {
            holds &= sheet.atMost(
                            "studSpacing",
                            "Stud spacing",
                            Variable.of(STUD_SPACING, studs),
                            Variable.of(STUD_SPACING.at("max"), WIDEST_STUDS),
                            assembly.rules.cite(Topic.PANEL_CONSTRUCTION),
                            Text.plain("Space the studs more closely."))
                    .passes();
        }
        for (RatedFace rated : counted.stream()
                .distinct()
                .filter(each -> each.row.isRatedPanel())
                .toList()) {
            Quantity field = rated.face.fieldSpacing().orElse(rated.widestFieldSpacing());
            if (!SheathingTable.isWithin(field, rated.widestFieldSpacing())) {
                holds &= sheet.atMost(
                                "fieldSpacing" + rated.number,
                                "Field nail spacing",
                                Variable.of(FIELD_SPACING, field),
                                Variable.of(FIELD_SPACING.at("max"), rated.widestFieldSpacing()),
                                assembly.rules.cite(Topic.PANEL_CONSTRUCTION),
                                Text.plain("Nail the panels more closely to the intermediate studs."))
                        .passes();
            }
        }
        if (counted.stream().anyMatch(RatedFace::isUnblockedPanel)) {
            holds &= sheet.atMost(
                            "unblockedHeight",
                            "Height of an unblocked wall, " + load.label(),
                            height,
                            Variable.of(Symbols.MAX_HEIGHT, TALLEST_UNBLOCKED),
                            assembly.rules.cite(Topic.UNBLOCKED_WALLS),
                            Text.plain("Block the panel edges."))
                    .passes();
        }
        if (assembly.faces().stream().anyMatch(rated -> rated.face.adhesive())) {
            holds &= assembly.rules.checkAdhesive(sheet);
        }
        return holds;
    }

    private boolean check(Restriction restriction, String id, LoadKind load) {
        SeismicCategory category = assembly.basis.category();
        boolean barred = bars(restriction, category);
        DesignCategory upTo = restriction.upTo().orElse(null);
        String sheathing = restriction.sheathing();
        if (upTo != null && !barred && category.mayBeAbove(upTo)) {
            sheet.notChecked(
                    "Seismic design category",
                    Text.of(
                            "{} may resist seismic load only up to category {} ({}), and the category is not given.",
                            Words.capitalized(sheathing),
                            upTo,
                            restriction.reference()));
            return true;
        }
        String title = upTo == null
                ? "No " + load.label() + " load on " + sheathing
                : "Seismic design category " + upTo.label() + " or milder, for " + sheathing;
        Text advice = Text.plain("Use blocked wood structural panels, nailed directly to the framing.");
        return sheet.condition(id, title, !barred, restriction.reference(), advice)
                .passes();
    }
}
