package org.shearline.engine.conventional;

import com.google.common.base.CaseFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.calc.Check;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Reference;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Symbol;
import org.shearline.api.math.Variable;
import org.shearline.api.model.BracedPanel;
import org.shearline.api.model.Bracing;
import org.shearline.api.model.DesignCategory;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.engine.plan.Vector;

/** The length and the placing of the braced panels on each line of a story. */
final class BracedLengths {
    private static final Expr MODULE = Expr.constant(Quantity.feet(25), Measure.LENGTH);
    private static final Symbol LINE = Symbol.of("L_w", Measure.LENGTH, "Length of a braced wall line");
    private static final Symbol PANEL = Symbol.of("L_p", Measure.LENGTH, "Length of a braced panel");
    private static final Symbol BRACED = Symbol.of("ΣL_p", Measure.LENGTH, "Length of the braced panels that count");
    private static final Symbol LISTED =
            Symbol.of("L_25", Measure.LENGTH, "Braced length needed in each 25 ft of line");
    private static final Symbol NEEDED = Symbol.of("L_req", Measure.LENGTH, "Braced length needed in a whole line");
    private static final Symbol LEAST =
            Symbol.of("L_least", Measure.LENGTH, "Least braced length in any 25 ft of a line");
    private static final Symbol END =
            Symbol.of("a_e", Measure.LENGTH, "Greater distance from an end of a line to a braced panel");
    private static final Reference CLAUSE = Clauses.at("12.5.2.2");

    private final Sheet sheet;
    private final Sheet table;
    private final StoryPlan plan;
    private final DesignCategory category;
    private final Map<Bracing, Rule> rules = new EnumMap<>(Bracing.class);
    private final List<Check> lengths = new ArrayList<>();

    /** What one kind of bracing needs in this story. */
    private record Rule(Variable perModule, Variable shortest) {}

    BracedLengths(Sheet sheet, StoryPlan plan, DesignCategory category) {
        this.sheet = sheet;
        this.table = sheet.section("");
        this.plan = plan;
        this.category = category;
    }

    /** Returns the checks of length. */
    List<Check> check(int storiesAbove, Variable sds) {
        for (Run run : plan.runs()) {
            Sheet line = sheet.scope("line").scope(run.line().id());
            String name = plan.name() + ", line " + run.line().id();
            Facts facts = new Facts(line);
            Optional<Bracing> bracing = facts.declared(run.line().bracing(), name + ": braced length", "its bracing");
            boolean placed = facts.declared(run.line().panels(), name + ": braced length", "its panels")
                    .isPresent();
            if (bracing.isEmpty()) {
                continue;
            }
            Optional<BracingTable.Cell> cell = BracingTable.cell(storiesAbove, bracing.get(), sds);
            if (cell.flatMap(BracingTable.Cell::length).isEmpty()) {
                line.condition(
                        "permitted",
                        name + ": bracing of a permitted kind",
                        false,
                        cell.map(BracingTable.Cell::cite).orElse(Clauses.at(BracingTable.NAME)),
                        Text.of(
                                "The table does not permit {} in this story at {}.",
                                bracing.get(),
                                Text.equation(sds)));
            } else if (placed) {
                line(line, name, run, rules.computeIfAbsent(bracing.get(), kind -> rule(kind, cell.orElseThrow())));
            }
        }
        return lengths;
    }

    private Rule rule(Bracing bracing, BracingTable.Cell cell) {
        Sheet scope = table.scope(CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, bracing.name()));
        boolean oneFace = bracing == Bracing.GYPSUM_ONE_FACE;
        Variable listed = scope.lookup(
                "length",
                oneFace ? LISTED.at("both") : LISTED,
                "In each 25 ft, " + (oneFace ? Bracing.GYPSUM_BOTH_FACES : bracing).label(),
                cell.length().orElseThrow(),
                cell.cite(),
                cell.place());
        Variable perModule = oneFace
                ? scope.step(
                        "doubled",
                        LISTED,
                        "In each 25 ft, " + bracing.label(),
                        Expr.constant(2).times(listed),
                        Clauses.inferred(BracingTable.NAME, "Gypsum board on one face needs twice the length."))
                : listed;
        return new Rule(
                perModule,
                scope.lookup(
                        "shortest",
                        PANEL.at("min"),
                        "Shortest panel that counts",
                        Quantity.feet(oneFace ? 8 : 4),
                        Clauses.inferred(
                                "12.5.2.2", "A panel is at least 4 ft long, or 8 ft with gypsum board on one face."),
                        Text.plain(bracing.label())));
    }

    private void line(Sheet line, String name, Run run, Rule rule) {
        List<Stretch> counted = new ArrayList<>();
        List<Variable> terms = new ArrayList<>();
        for (int i = 0; i < run.panels().size(); i++) {
            BracedPanel panel = run.panels().get(i);
            Variable length = Variable.of(PANEL.at(i + 1), panel.length());
            if (rule.shortest().exceeds(length)) {
                line.note(
                        Note.Kind.WARNING,
                        Text.of("{}: panel {} is only {} long, and is not counted.", name, i + 1, length));
            } else {
                counted.add(Stretch.of(panel.x(), panel.length()));
                terms.add(length);
            }
        }
        if (counted.isEmpty()) {
            line.condition(
                    "braced",
                    name + ": a braced panel",
                    false,
                    CLAUSE,
                    Text.of("Give the line panels at least {} long.", rule.shortest()));
            return;
        }
        String label = "Line " + run.line().id() + ": ";
        Variable length = line.value("length", Variable.of(LINE, Vector.length(run.length())));
        Variable braced = line.step(
                "braced",
                BRACED,
                label + "panels of " + run.line().bracing().orElseThrow().label(),
                Expr.sum(terms),
                Clauses.GEOMETRY);
        Variable needed = line.step(
                "required",
                NEEDED,
                label + "length needed",
                rule.perModule().times(length.over(MODULE)),
                Clauses.inferred(
                        "12.5.2.2",
                        "A line needs the listed length in proportion to its own, also where it is under 25 ft."));
        lengths.add(line.atLeast(
                "total", name + ": braced length", braced, needed, CLAUSE, Text.plain("Add or lengthen panels.")));
        if (length.exceeds(MODULE)) {
            Stretch weakest = weakest(counted, run.length());
            Text place = Text.of(
                    "{} to {} from its start",
                    Text.amount(Vector.length(weakest.low()), Measure.LENGTH),
                    Text.amount(Vector.length(weakest.high()), Measure.LENGTH));
            Variable least = line.carried(
                    "least",
                    LEAST,
                    label + "bracing in its weakest 25 ft",
                    Variable.of(LEAST, Vector.length(within(weakest, counted))),
                    Text.of("from the plan, {}", place));
            lengths.add(line.atLeast(
                    "each25",
                    name + ": bracing in each 25 ft",
                    least,
                    rule.perModule(),
                    CLAUSE,
                    Text.of("Add bracing to the line, {}.", place)));
        }
        ends(line, name, counted, run.length());
    }

    private void ends(Sheet line, String name, List<Stretch> counted, double length) {
        double first = counted.stream().mapToDouble(Stretch::low).min().orElseThrow();
        double last = counted.stream().mapToDouble(Stretch::high).max().orElseThrow();
        new Facts(line)
                .atMost(
                        "end",
                        name + ": end to first panel",
                        Variable.of(END, Vector.length(Math.max(first, length - last))),
                        Quantity.feet(category.compareTo(DesignCategory.D) < 0 ? 12.5 : 8),
                        Clauses.inferred(
                                "12.5.2.2",
                                "A panel begins within 12.5 ft of each end of a line, or 8 ft in categories D and E."),
                        "Put a panel nearer to each end.");
    }

    /** The 25 ft with the least bracing. It starts or ends at an edge of a panel, or at an end of the line. */
    private static Stretch weakest(List<Stretch> panels, double length) {
        double module = MODULE.base();
        return panels.stream()
                .flatMap(panel -> Stream.of(0.0, length, panel.high(), panel.low() - module))
                .map(start -> Math.max(0, Math.min(length - module, start)))
                .map(start -> new Stretch(start, start + module))
                .min(Comparator.comparingDouble(window -> within(window, panels)))
                .orElseThrow();
    }

    private static double within(Stretch window, List<Stretch> panels) {
        return panels.stream().mapToDouble(window::overlap).sum();
    }
}
