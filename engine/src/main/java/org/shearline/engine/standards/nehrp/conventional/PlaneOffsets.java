package org.shearline.engine.standards.nehrp.conventional;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.BracedPanel;
import org.shearline.api.model.OffsetFraming;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.plan.Vector;

/** The first irregularity: exterior braced panels that are out of plane with what is below them. */
record PlaneOffsets(Sheet sheet, StoryPlan plan) {
    private static final Symbol OFFSET =
            Symbol.of("a_o", Measure.SMALL_LENGTH, "Greatest offset of exterior braced panels from the wall below");
    private static final Symbol CANTILEVER =
            Symbol.of("a_c", Measure.LENGTH, "Length of a cantilever under braced panels");
    private static final Symbol DEPTH = Symbol.of("d_j", Measure.SMALL_LENGTH, "Nominal depth of the joists");
    private static final Symbol SPACING = Symbol.of("s_j", Measure.SMALL_LENGTH, "Spacing of the joists");
    private static final Symbol BACK_SPAN = Symbol.of("L_b", Measure.LENGTH, "Span behind a cantilever");
    private static final Reference CLAUSE = Clauses.at("12.5.1.1.1");
    private static final Reference FIGURES = Clauses.inferred(
            "12.5.1.1.1",
            "An offset of up to four joist depths needs joists at 16 in or less, a back span of twice the cantilever, and no header of 8 ft or more.");
    private static final String ADVICE = "Stack the walls, or design the floor for the offset.";

    /** The greatest offset of any kind, and the greatest that is outward, in meters: declared, or else from the plan. */
    record Offsets(double any, double cantilever, boolean declared) {
        static Offsets between(StoryPlan upper, Boxes lower) {
            double any = 0;
            double cantilever = 0;
            for (Run run : upper.runs()) {
                for (Vector place : exteriorPlaces(upper, run)) {
                    double offset = lower.plan()
                            .runs(run.axis())
                            .mapToDouble(below -> below.distanceTo(place))
                            .min()
                            .orElseThrow();
                    any = Math.max(any, offset);
                    cantilever = lower.distanceTo(place) > Run.SLACK ? Math.max(cantilever, offset) : cantilever;
                }
            }
            return new Offsets(any, cantilever, false);
        }

        /** The ends and middles of the panels beyond which, on one side, the story has no other line. */
        private static List<Vector> exteriorPlaces(StoryPlan plan, Run run) {
            List<Vector> places = new ArrayList<>();
            for (BracedPanel panel : run.panels()) {
                Stretch stretch = Stretch.of(panel.x(), panel.length());
                if (Stream.of(stretch.low() + 2 * Run.SLACK, stretch.middle(), stretch.high() - 2 * Run.SLACK)
                        .anyMatch(station -> !plan.isBetweenLines(run.at(station), run.axis(), Run.SLACK))) {
                    places.addAll(run.ends(panel));
                    places.add(run.at(stretch.middle()));
                }
            }
            return places;
        }
    }

    String title() {
        return plan.name() + ": exterior panels in plane with what is below";
    }

    void check(Offsets offsets) {
        if (offsets.any() <= Run.SLACK) {
            sheet.condition("inPlane", title() + (offsets.declared() ? " (declared)" : ""), true, CLAUSE, Text.EMPTY);
            return;
        }
        Facts facts = new Facts(sheet);
        OffsetFraming framing = plan.story()
                .offsetFraming()
                .orElseGet(() -> OffsetFraming.builder().build());
        Variable offset = sheet.value("offset", Variable.of(OFFSET, Vector.length(offsets.any())));
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "Exterior panels are up to {} out of plane with what is below, so the floor must meet the exception.",
                        offset),
                CLAUSE);
        facts.declared(framing.joistDepth(), title("offset of exterior panels"), "offsetFraming.joistDepth")
                .ifPresent(given -> {
                    Variable depth = Variable.of(DEPTH, given);
                    facts.atLeast("joistDepth", title("depth of joists"), depth, Quantity.inches(10), CLAUSE, ADVICE);
                    Variable most = sheet.step(
                            "offsetLimit",
                            OFFSET.at("max"),
                            "Greatest offset allowed",
                            Expr.constant(4).times(depth),
                            FIGURES);
                    sheet.atMost(
                            "offset", title("offset of exterior panels"), offset, most, FIGURES, Text.plain(ADVICE));
                });
        facts.declared(framing.joistSpacing(), title("spacing of joists"), "offsetFraming.joistSpacing")
                .ifPresent(given -> facts.atMost(
                        "joistSpacing",
                        title("spacing of joists"),
                        Variable.of(SPACING, given),
                        Quantity.inches(16),
                        FIGURES,
                        ADVICE));
        facts.require(
                "doubledJoists",
                title("joists doubled under the ends of panels"),
                framing.doubledJoists(),
                "offsetFraming.doubledJoists",
                CLAUSE,
                ADVICE);
        facts.require(
                "uniformLoads",
                title("joists carry only one story of wall and a roof"),
                framing.uniformLoads(),
                "offsetFraming.uniformLoads",
                FIGURES,
                ADVICE);
        facts.require(
                "headerSpan",
                title("joists carry no header of 8 ft or more"),
                framing.headerSpan().map(Quantity.feet(8)::exceeds),
                "offsetFraming.headerSpan",
                FIGURES,
                ADVICE);
        if (offsets.cantilever() > Run.SLACK) {
            cantilever(facts, framing, Variable.of(CANTILEVER, Vector.length(offsets.cantilever())));
        }
    }

    private void cantilever(Facts facts, OffsetFraming framing, Variable cantilever) {
        facts.require(
                "continuousRim",
                title("continuous rim joist"),
                framing.continuousRim(),
                "offsetFraming.continuousRim",
                CLAUSE,
                ADVICE);
        facts.declared(framing.backSpan(), title("back span"), "offsetFraming.backSpan")
                .ifPresent(given -> {
                    Variable least = sheet.step(
                            "backSpanLimit",
                            BACK_SPAN.at("min"),
                            "Least back span",
                            Expr.constant(2).times(cantilever),
                            FIGURES);
                    sheet.atLeast(
                            "backSpan",
                            title("back span"),
                            Variable.of(BACK_SPAN, given),
                            least,
                            FIGURES,
                            Text.plain(ADVICE));
                });
    }

    private String title(String subject) {
        return plan.name() + ": " + subject;
    }
}
