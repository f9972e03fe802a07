package org.shearline.engine.standards.nehrp.conventional;

import java.util.List;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.DesignCategory;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.plan.Vector;

/** The height of a story and the spacing of its braced wall lines. */
record LineSpacing(Sheet sheet, StoryPlan plan, DesignCategory category) {
    private static final Symbol HEIGHT = Symbol.of("h_s", Measure.LENGTH, "Height of the studs");
    private static final Symbol SPACING = Symbol.of("s", Measure.LENGTH, "Greatest spacing of braced wall lines");
    private static final Symbol EDGE =
            Symbol.of("s_e", Measure.LENGTH, "Greatest distance from an edge to a braced wall line");
    private static final Symbol UNBRACED =
            Symbol.of("s_u", Measure.LENGTH, "Longest stretch of a floor or roof with no braced wall line along it");
    private static final Reference CLAUSE = Clauses.at("12.5.2.1");

    void check() {
        Facts facts = new Facts(sheet);
        String title = plan.name() + ": stud height";
        facts.declared(plan.story().height(), title, "its height")
                .ifPresent(height -> facts.atMost(
                        "height",
                        title,
                        Variable.of(HEIGHT, height),
                        Clauses.TALLEST_STUD,
                        Clauses.PANELS,
                        "Taller walls overturn more than the prescribed bracing allows for."));
        if (category == DesignCategory.A) {
            sheet.note(
                    Note.Kind.REMARK,
                    Text.plain("Category A has no limit on the spacing of braced wall lines."),
                    CLAUSE);
        }
        for (Axis axis : Axis.values()) {
            along(axis);
        }
    }

    private void along(Axis axis) {
        Sheet scope = sheet.scope(axis.label());
        String lines = "lines along " + axis.label();
        List<StoryPlan.Cut> cuts = plan.cuts(axis);
        double widest =
                cuts.stream().mapToDouble(StoryPlan.Cut::widestBay).max().orElse(0);
        if (widest <= Run.SLACK) {
            scope.condition(
                    "pair",
                    plan.name() + ": two facing " + lines,
                    false,
                    CLAUSE,
                    Text.plain("Give the story a braced wall line on each side."));
            return;
        }
        Facts facts = new Facts(scope);
        // From category C up, the rule on unsupported edges is far stricter than this one and the last.
        if (category.compareTo(DesignCategory.C) < 0) {
            facts.atMost(
                    "unbraced",
                    plan.name() + ": floor or roof past the ends of all " + lines,
                    Variable.of(UNBRACED, Vector.length(plan.longestUnbraced(axis))),
                    Clauses.UNBRACED_END,
                    CLAUSE.unconfirmed(
                            "In categories A and B, a floor or roof may run past the ends of its lines as far as a line may past its last panel."),
                    "Run braced wall lines along the whole floor or roof.");
        }
        if (category == DesignCategory.A) {
            return;
        }
        Quantity most = Quantity.feet(category == DesignCategory.B ? 35 : 25);
        facts.atMost(
                "spacing",
                plan.name() + ": spacing of " + lines,
                Variable.of(SPACING, Vector.length(widest)),
                most,
                CLAUSE,
                "Add a braced wall line across the whole of the widest bay.");
        if (category == DesignCategory.B) {
            double overhang =
                    cuts.stream().mapToDouble(StoryPlan.Cut::overhang).max().orElseThrow();
            facts.atMost(
                    "edge",
                    plan.name() + ": edge to " + lines,
                    Variable.of(EDGE, Vector.length(Math.max(0, overhang))),
                    most,
                    CLAUSE.derived(
                            "In category B, the spacing is also applied from the edge of a floor or roof to the nearest line."),
                    "Add a braced wall line near the edge.");
        }
    }
}
