package org.shearline.engine.standards.nehrp.conventional;

import com.google.common.base.CaseFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.shearline.engine.rules.Words;

/** The length and the placing of the braced panels on each line of a story. */
final class BracedLengths {
    private static final Expr MODULE = Expr.constant(Quantity.feet(25), Measure.LENGTH);
    private static final Symbol LINE =
            Symbol.of("L_w", Measure.LENGTH, "Length of the floor that a braced wall line serves");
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
        for (WholeLine whole : WholeLine.of(plan)) {
            Map<Run, Rule> ruled = new LinkedHashMap<>();
            whole.runs().forEach(run -> ruleOf(run, storiesAbove, sds).ifPresent(rule -> ruled.put(run, rule)));
            if (ruled.size() == whole.runs().size()) {
                line(whole, ruled);
            }
        }
        return lengths;
    }

    private Sheet scope(Run run) {
        return sheet.scope("line").scope(run.line().id());
    }

    private String name(Run run) {
        return plan.name() + ", line " + run.line().id();
    }

    /** Empty, with the reason on the sheet, where the line's panels cannot be counted. */
    private Optional<Rule> ruleOf(Run run, int storiesAbove, Variable sds) {
        Sheet line = scope(run);
        Facts facts = new Facts(line);
        String subject = name(run) + ": braced length";
        Optional<Bracing> bracing = facts.declared(run.line().bracing(), subject, "its bracing");
        Optional<List<BracedPanel>> panels = facts.declared(run.line().panels(), subject, "its panels");
        if (bracing.isEmpty()) {
            return Optional.empty();
        }
        Optional<BracingTable.Cell> cell = BracingTable.cell(storiesAbove, bracing.get(), sds);
        if (cell.flatMap(BracingTable.Cell::length).isEmpty()) {
            line.condition(
                    "permitted",
                    name(run) + ": bracing of a permitted kind",
                    false,
                    cell.map(BracingTable.Cell::cite).orElse(Clauses.at(BracingTable.NAME)),
                    Text.of("The table does not permit {} in this story at {}.", bracing.get(), Text.equation(sds)));
            return Optional.empty();
        }
        return panels.map(placed -> rules.computeIfAbsent(bracing.get(), kind -> rule(kind, cell.orElseThrow())));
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
                cell.place(),
                cell::excerpt);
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
                        Clauses.PANELS,
                        Text.plain(bracing.label())));
    }

    /** The panels that are long enough to count. */
    private List<Stretch> counted(WholeLine whole, Run run, Rule rule) {
        List<Stretch> counted = new ArrayList<>();
        for (int i = 0; i < run.panels().size(); i++) {
            BracedPanel panel = run.panels().get(i);
            Variable length = Variable.of(PANEL, panel.length());
            if (rule.shortest().exceeds(length)) {
                sheet.note(
                        Note.Kind.WARNING,
                        Text.of("{}: panel {} is only {} long, and is not counted.", name(run), i + 1, length));
            } else {
                counted.add(whole.first().stretchOf(run, Stretch.of(panel.x(), panel.length())));
            }
        }
        return counted;
    }

    private void line(WholeLine whole, Map<Run, Rule> ruled) {
        Sheet line = scope(whole.first());
        String name = plan.name() + ", " + whole.name();
        List<Stretch> counted = new ArrayList<>();
        ruled.forEach((run, rule) -> counted.addAll(counted(whole, run, rule)));
        // Mixed bracing is held to the kind that needs the most.
        Rule rule = Collections.max(
                ruled.values(),
                Comparator.comparingDouble(each -> each.perModule().base()));
        if (counted.isEmpty()) {
            line.condition(
                    "braced",
                    name + ": a braced panel",
                    false,
                    CLAUSE,
                    Text.of("Give the line panels at least {} long.", rule.shortest()));
            return;
        }
        String label = Words.capitalized(whole.name()) + ": ";
        Variable length = served(line, label, whole);
        List<String> kinds = whole.runs().stream()
                .map(run -> run.line().bracing().orElseThrow().label())
                .distinct()
                .toList();
        List<Variable> terms = IntStream.range(0, counted.size())
                .mapToObj(i -> Variable.of(
                        PANEL.at(i + 1), Vector.length(counted.get(i).length())))
                .toList();
        Variable braced = line.step(
                "braced", BRACED, label + "panels of " + Words.list(kinds), Expr.sum(terms), Clauses.GEOMETRY);
        Variable needed = line.step(
                "required",
                NEEDED,
                label + "length needed",
                rule.perModule().times(length.over(MODULE)),
                Clauses.PANELS);
        lengths.add(line.atLeast(
                "total", name + ": braced length", braced, needed, CLAUSE, Text.plain("Add or lengthen panels.")));
        if (length.exceeds(MODULE)) {
            Stretch weakest = weakest(counted, whole.served());
            Text place = Text.of(
                    "{} to {} from the start of line {}",
                    Text.amount(Vector.length(weakest.low()), Measure.LENGTH),
                    Text.amount(Vector.length(weakest.high()), Measure.LENGTH),
                    whole.first().line().id());
            Variable least = line.carried(
                    "least",
                    LEAST,
                    label + "bracing in the weakest 25 ft",
                    Variable.of(LEAST, Vector.length(within(weakest, counted))),
                    Text.of("from the plan, {}", place));
            lengths.add(line.atLeast(
                    "each25",
                    name + ": bracing in each 25 ft",
                    least,
                    rule.perModule(),
                    CLAUSE,
                    Text.of("Add bracing {}.", place)));
        }
        ends(line, name, counted, whole.wall());
    }

    /** The length is printed where the table of lines does not show it. */
    private static Variable served(Sheet line, String label, WholeLine whole) {
        Variable length = Variable.of(LINE, Vector.length(whole.served().length()));
        return whole.served().length() > whole.first().length() + Vector.HAIR
                ? line.carried("length", LINE, label + "length of floor served", length, Text.plain("from the plan"))
                : line.value("length", length);
    }

    private void ends(Sheet line, String name, List<Stretch> counted, Stretch wall) {
        Stretch braced = counted.stream().reduce(Stretch::through).orElseThrow();
        new Facts(line)
                .atMost(
                        "end",
                        name + ": end to first panel",
                        Variable.of(
                                END, Vector.length(Math.max(braced.low() - wall.low(), wall.high() - braced.high()))),
                        category.compareTo(DesignCategory.D) < 0 ? Clauses.UNBRACED_END : Quantity.feet(8),
                        Clauses.PANELS,
                        "Put a panel nearer to each end.");
    }

    /** The 25 ft with the least bracing. It starts or ends at an edge of a panel, or at an end of the line. */
    private static Stretch weakest(List<Stretch> panels, Stretch line) {
        double module = MODULE.base();
        return panels.stream()
                .flatMap(panel -> Stream.of(line.low(), line.high(), panel.high(), panel.low() - module))
                .map(start -> Math.max(line.low(), Math.min(line.high() - module, start)))
                .map(start -> new Stretch(start, start + module))
                .min(Comparator.comparingDouble(window -> within(window, panels)))
                .orElseThrow();
    }

    private static double within(Stretch window, List<Stretch> panels) {
        return panels.stream().mapToDouble(window::overlap).sum();
    }
}
