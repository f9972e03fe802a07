package org.shearline.engine.standards.nehrp.conventional;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.BracedPanel;
import org.shearline.api.model.LineOpening;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.plan.Vector;

/** The third irregularity: a braced panel that ends over an opening in the wall below. */
record PanelsOverOpenings(Sheet sheet, StoryPlan upper, StoryPlan lower) {
    /** A nominal size such as 4x12. */
    static final Pattern HEADER = Pattern.compile("(\\d{1,2}) ?[xX×] ?(\\d{1,2})");

    /** A wall this near in plan still takes the load from the end of a panel. */
    private static final double SAME_WALL = Quantity.feet(1).base();

    private static final Symbol EXTENSION =
            Symbol.of("a_h", Measure.LENGTH, "Length of a braced panel over an opening below");
    private static final Reference CLAUSE = Clauses.at("12.5.1.1.3");

    /** A panel with an end over an opening. */
    private record Overhang(Run run, Run below, LineOpening opening, double length) {}

    String title() {
        return upper.name() + ": no panel ends over an opening below";
    }

    void check() {
        List<Overhang> overhangs = new ArrayList<>();
        Set<String> undeclared = new LinkedHashSet<>();
        for (Run run : upper.runs()) {
            for (BracedPanel panel : run.panels()) {
                lower.runs(run.axis()).forEach(below -> inspect(run, panel, below, overhangs, undeclared));
            }
        }
        if (!undeclared.isEmpty()) {
            sheet.notChecked(
                    title(),
                    Text.of(
                            "The model does not declare the openings of these lines in story {}: {}.",
                            lower.story().id(),
                            String.join(", ", undeclared)));
        } else if (overhangs.isEmpty()) {
            sheet.condition("overOpenings", title(), true, CLAUSE, Text.EMPTY);
        }
        for (int i = 0; i < overhangs.size(); i++) {
            Overhang each = overhangs.get(i);
            Facts facts = new Facts(sheet.scope("overOpening" + (i + 1)));
            String name = upper.name() + ", line " + each.run().line().id() + ": ";
            facts.atMost(
                    "length",
                    name + "panel over an opening in line "
                            + each.below().line().id(),
                    Variable.of(EXTENSION, Vector.length(each.length())),
                    Quantity.feet(1),
                    CLAUSE,
                    "Move the panel or the opening, or design the header for the overturning force.");
            facts.require(
                    "header",
                    name + "a 4x12 or larger header under that panel",
                    each.opening().header().map(PanelsOverOpenings::isHeavy),
                    "the header of the opening",
                    CLAUSE,
                    "Use a 4x12, or design the header for the overturning force.");
        }
    }

    private static void inspect(
            Run run, BracedPanel panel, Run below, List<Overhang> overhangs, Set<String> undeclared) {
        List<Vector> ends = run.ends(panel);
        Stretch covered = new Stretch(below.station(ends.get(0)), below.station(ends.get(1)));
        List<Double> landings = ends.stream()
                .filter(end -> below.distanceTo(end) <= SAME_WALL)
                .map(below::station)
                .toList();
        // Over a panel, the plan shows that there is no opening.
        if (below.line().openings().isEmpty()
                && landings.stream()
                        .anyMatch(end -> below.panels().stream()
                                .noneMatch(solid ->
                                        Stretch.of(solid.x(), solid.length()).holds(end, Vector.HAIR)))) {
            undeclared.add(below.line().id());
        }
        for (LineOpening opening : below.line().openings().orElse(List.of())) {
            Stretch gap = Stretch.of(opening.x(), opening.width());
            if (landings.stream().anyMatch(end -> gap.holds(end, -Vector.HAIR))) {
                overhangs.add(new Overhang(run, below, opening, gap.overlap(covered)));
            }
        }
    }

    private static boolean isHeavy(String header) {
        Matcher size = HEADER.matcher(header);
        return size.matches() && Integer.parseInt(size.group(1)) >= 4 && Integer.parseInt(size.group(2)) >= 12;
    }
}
